/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/inputs/validity.ts
function messageOf(control, { cause, limit = "" }) {
  const textFor = (cause2) => control.part("hint")?.getAttribute(`data-${cause2}-text`);
  return (textFor(cause) ?? textFor("unreadable"))?.replace(`%{${cause}}`, () => limit);
}
var hintProps = (control, refusal) => ({
  hidden: !refusal,
  children: refusal && messageOf(control, refusal)
});
function setValidity(control, refusals) {
  const general = control.part("hint")?.textContent.trim() || "Invalid value";
  const messages = refusals.map((refusal) => refusal && (messageOf(control, refusal) ?? general));
  for (const [index, { el }] of control.items("input").entries())
    (el.querySelector("input") ?? el).setCustomValidity(
      messages[index] ?? ""
    );
  const field = control.el.querySelector("input[data-field]");
  field?.setCustomValidity(field.required && !field.value && messages.find(Boolean) || "");
}

export {
  hintProps,
  setValidity
};
