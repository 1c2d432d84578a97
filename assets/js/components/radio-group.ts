import { connect, machine, type Service, type Props as ZagProps } from "@zag-js/radio-group";
import { defineComponent, type Shape, toList } from "salad_ui";
import { boxHandlers, keepServersField, quiet } from "../shared/inputs/checkbox-input";
import { offeredValues } from "../shared/lists/choices";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, { initialValue?: string }>;
  values: { value: string | null };
  /** `shown` is the value at the last paint. */
  state: { shown?: string | null };
}

const inner = internalsOf<Service>;

export default defineComponent({
  name: "radio-group",
  machine: override(machine, quiet),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: {
    value: {
      parse: (raw, options) => toList(raw ?? options.initialValue)[0] ?? null,
      offered: (value, root) => offeredValues(toList(value), root)[0] ?? null,
    },
  },
  props: (options, group) => ({
    name: options.name ?? `${group.el.id}-radio`,
    // Without a name of its own, the radios belong to no form.
    form: options.name ? options.form : "",
  }),

  parts: {
    "item-hidden-input"(api, item, group) {
      const { style, required: _required, ...props } = api.getItemHiddenInputProps(item);
      return {
        ...keepServersField(item.el, props),
        style: group.part("item-control") && style,
        // A read-only group still takes the focus.
        disabled: api.getItemState(item).disabled,
        ...boxHandlers(group, () => inner(group).context.set("value", item.value)),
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
