/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/inputs/checkbox-input.ts
var boxHandlers = (control, follow) => ({
  onClick(event) {
    if (control.options.readOnly ?? control.options.readonly) event.preventDefault();
  },
  onInput: (event) => event.isTrusted && follow(event.target)
});
function keepServersField(box, props) {
  if (!box.hasAttribute("data-field")) return props;
  const { name: _name, value: _value, form: _form, required: _required, ...rest } = props;
  return rest;
}
var quiet = { actions: { dispatchChangeEvent() {
} } };

export {
  boxHandlers,
  keepServersField,
  quiet
};
