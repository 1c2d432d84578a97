import { connect, machine } from "@zag-js/radio-group";
import { defineComponent, toList } from "salad_ui";
import { onNativeClick } from "../shared/clicks";

export default defineComponent({
  name: "radio-group",
  machine,
  connect,
  owns: { value: { parse: (raw, options) => toList(raw ?? options.initialValue)[0] ?? null } },
  props: (options, group) => ({
    readOnly: options.readOnly ?? options.readonly,
    name: options.name ?? `${group.el.id}-radio`,
    // Without a name of its own, the radios belong to no form.
    form: options.name ? options.form : "",
  }),

  parts: {
    "item-hidden-input"(api, item, group) {
      const { style, required: _required, ...props } = api.getItemHiddenInputProps(item);
      return {
        ...props,
        style: group.part("item-control") && style,
        // A read-only group still takes the focus.
        disabled: api.getItemState(item).disabled,
        onClick: onNativeClick(group.service.prop("readOnly"), () =>
          group.service.send({ type: "SET_VALUE", value: item.value, isTrusted: true }),
        ),
      };
    },
  },

  events: {
    "value-changed": ({ value }, { state }) => ({ value, previousValue: state.shown }),
  },
  // The earlier SaladUI's name for `set_value`.
  commands: { valueChanged: (api, { value }) => value == null || api.setValue(String(value)) },
  painted(api, { state }) {
    state.shown = api.value;
  },
  formValue: (api) => api.value ?? "",
});
