/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  boxHandlers,
  keepServersField
} from "./EXT7EADH.js";
import {
  internalsOf
} from "./NHXRUKTB.js";

// assets/js/shared/checkable.ts
var inner = internalsOf;
function boxProps(api, { el }, box) {
  const props = keepServersField(el, api.getHiddenInputProps());
  const { style: _style, form: _form, "aria-labelledby": _label, ...visible } = props;
  return {
    ...box.part("control") ? props : visible,
    // `api.setChecked` acts a microtask later, when LiveView has read the form already.
    ...boxHandlers(box, ({ checked }) => inner(box).context.set("checked", checked))
  };
}
var checkable = {
  owns: {
    checked: {
      parse: (raw) => raw === "indeterminate" ? raw : String(raw) === "true"
    }
  },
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
