/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  localeOf
} from "./GWC6ES3C.js";

// assets/js/shared/inputs/drafts.ts
var draftsOf = (control) => {
  control.state.drafts ??= [];
  return control.state.drafts;
};
var dropDrafts = (control) => void draftsOf(control).splice(0);
var refusalsOf = (control) => Array.from(draftsOf(control), (draft) => draft?.refusal);
function typedInput(control, { index, value, shown, commit }) {
  const drafts = draftsOf(control);
  if (drafts[index]?.over !== value) drafts[index] = void 0;
  const finish = () => {
    const draft = drafts[index];
    if (!draft) return;
    drafts[index] = void 0;
    const refusal = draft.text === shown ? void 0 : commit(draft.text.trim(), draft.locale);
    if (refusal) drafts[index] = { ...draft, over: "", refusal };
    control.repaint();
    if (refusal && !draft.refusal && !value) control.announce();
  };
  return {
    value: drafts[index]?.text ?? shown,
    defaultValue: void 0,
    autoComplete: control.options.autocomplete ?? "off",
    "aria-invalid": !!drafts[index]?.refusal || control.options.invalid,
    onBeforeInput: void 0,
    onInput(event) {
      const input = event.target;
      drafts[index] = { text: input.value, locale: localeOf(control.options), over: value };
      if (input === document.activeElement) control.repaint();
      else finish();
    },
    onBlur: finish,
    onKeyDown: (event) => event.key === "Enter" && !event.isComposing && finish()
  };
}

export {
  dropDrafts,
  refusalsOf,
  typedInput
};
