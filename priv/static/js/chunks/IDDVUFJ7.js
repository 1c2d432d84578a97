/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  onNativeClick
} from "./46OR4RED.js";

// assets/js/shared/checkable.ts
function boxProps(api, _item, box) {
  const props = api.getHiddenInputProps();
  const { style: _style, form: _form, "aria-labelledby": _label, ...visible } = props;
  return {
    ...box.part("control") ? props : visible,
    onClick: onNativeClick(
      box.service.prop("readOnly"),
      () => box.service.send({ type: "CHECKED.SET", checked: !api.checked, isTrusted: true })
    )
  };
}
var checkable = {
  owns: {
    checked: { parse: (raw) => raw === "indeterminate" ? raw : String(raw) === "true" }
  },
  props: (options) => ({ readOnly: options.readOnly ?? options.readonly }),
  parts: {
    root(api, { el }) {
      const { htmlFor: _for, onClick: _click, ...plain } = api.getRootProps();
      return el.matches("label") ? api.getRootProps() : plain;
    },
    "hidden-input": boxProps
  },
  events: { "checked-changed": ({ checked }) => ({ checked, value: checked }) },
  commands: { toggle: (api) => api.toggleChecked() },
  formValue: (api) => String(api.checked),
  painted(api, box) {
    const input = box.part("hidden-input");
    if (input) input.indeterminate = !!api.indeterminate;
  }
};

export {
  boxProps,
  checkable
};
