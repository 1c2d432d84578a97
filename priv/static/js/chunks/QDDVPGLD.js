/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/typed.ts
var draftsOf = (control) => {
  control.state.drafts ??= [];
  return control.state.drafts;
};
var isUnreadable = (control) => draftsOf(control).some((draft) => draft?.unreadable);
function typedInput(control, index, shown, commit) {
  const drafts = draftsOf(control);
  if (drafts[index]?.over !== shown) drafts[index] = void 0;
  const finish = () => {
    const draft = drafts[index];
    if (!draft) return;
    drafts[index] = void 0;
    if (!commit(draft.text.trim()))
      drafts[index] = { text: draft.text, over: "", unreadable: true };
    control.repaint();
  };
  return {
    value: drafts[index]?.text ?? shown,
    defaultValue: void 0,
    "aria-invalid": drafts[index]?.unreadable || control.options.invalid,
    onBeforeInput: void 0,
    onInput(event) {
      drafts[index] = { text: event.target.value, over: shown };
      control.repaint();
    },
    onBlur: finish,
    onKeyDown: (event) => event.key === "Enter" && !event.isComposing && finish()
  };
}
function setValidity(control, isValid) {
  const message = isValid ? "" : control.part("hint")?.textContent.trim() || "Invalid value";
  control.part("input")?.setCustomValidity(message);
}

export {
  isUnreadable,
  typedInput,
  setValidity
};
