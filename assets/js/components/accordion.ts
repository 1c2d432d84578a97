import { connect, machine, type Props as ZagProps } from "@zag-js/accordion";
import { defineComponent, type Shape, toList } from "salad_ui";
import { findable } from "../shared/browser/find-in-page";
import type { Options } from "../shared/types";

interface Data extends Shape {
  options: Options<ZagProps, { type?: "single" | "multiple" }>;
  values: { value: string[] };
  state: { keys?: string[] };
}

const isMultiple = (options: Data["options"]): boolean =>
  options.multiple ?? options.type === "multiple";

export default defineComponent({
  name: "accordion",
  machine,
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: {
    value: { parse: (raw, options) => toList(raw).slice(0, isMultiple(options) ? undefined : 1) },
  },

  props(options, accordion) {
    const { values, state } = accordion;
    const keys = accordion.items().map(({ value }) => value);
    // An item that has gone comes back shut, unless the server names it.
    const kept = new Set([...keys, ...toList(options.value)]);
    values.value = values.value.filter((key) => kept.has(key) || !state.keys?.includes(key));
    state.keys = keys;
    return { multiple: isMultiple(options), collapsible: options.collapsible ?? true };
  },

  parts: {
    "item-content": (api, item) =>
      findable(api.getItemContentProps(item), api.getItemState(item).disabled),
    "item-trigger": (api, item) => {
      const props = api.getItemTriggerProps(item);
      return {
        ...props,
        // The machine ignores a click on a trigger without the focus, as a screen reader sends.
        onClick(event: MouseEvent) {
          props.onFocus?.(event as never);
          props.onClick?.(event as never);
        },
      };
    },
  },

  events: {
    "value-changed": ({ value }, { options }) => ({
      value: isMultiple(options) ? value : (value[0] ?? null),
    }),
  },

  reveal(api, target, accordion) {
    const item = accordion.items().find(({ el }) => el.contains(target));
    if (!item?.el.querySelector("[role=region]")?.contains(target)) return;
    const { expanded, disabled } = api.getItemState(item);
    if (expanded || disabled) return;
    api.setValue(isMultiple(accordion.options) ? [...api.value, item.value] : [item.value]);
  },

  // An item cannot see the root's attrs on the server, so it is rendered closed and enabled.
  eager: ({ values, options, el }) =>
    values.value.length > 0 ||
    options.disabled ||
    !!el.querySelector("[data-part=item][data-disabled]"),
});
