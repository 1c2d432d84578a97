import { connect, machine } from "@zag-js/rating-group";
import { defineComponent } from "salad_ui";

const NONE = -1;

export default defineComponent({
  name: "rating-group",
  machine,
  connect,
  owns: { value: { parse: (raw) => Number(raw) || NONE } },
  props: (options, rating) => ({
    count: rating.items().length,
    readOnly: options.readOnly ?? options.readonly,
  }),

  parts: {
    item(api, item, { options, service }) {
      const index = item.index + 1;
      const props = api.getItemProps({ index });
      // Zag counts a star under the pointer as checked, and the first one when none is.
      const last = Math.min(Math.ceil(api.value), api.count);
      const label: string = options.itemLabel ?? "%{value} of %{count}";
      const isLocked = !service.computed("isInteractive");
      return {
        ...props,
        tabIndex: service.prop("disabled") ? undefined : index === Math.max(last, 1) ? 0 : -1,
        "aria-checked": index === last,
        "data-checked": index === last,
        "aria-roledescription": undefined,
        "aria-label": undefined,
        children: label
          .replace("%{value}", String(index - api.value === 0.5 ? api.value : index))
          .replace("%{count}", String(api.count)),
        onPointerMove(event: PointerEvent) {
          if (isLocked || event.pointerType === "touch") return;
          // Zag would send this from the control, after it has dropped the star's first move.
          service.send({ type: "GROUP_POINTER_OVER" });
          props.onPointerMove?.(event as never);
        },
        onClick(event: MouseEvent) {
          const isSame = (api.hovering ? api.hoveredValue : index) === api.value;
          if (options.deselectable && isSame && !isLocked) api.clearValue();
          else props.onClick?.(event as never);
        },
        onKeyDown(event: KeyboardEvent) {
          // The machine hears no key while the pointer rests on the stars.
          service.send({ type: "GROUP_POINTER_LEAVE" });
          if (/^(Backspace|Delete)$/.test(event.key) && !isLocked) api.clearValue();
          else props.onKeyDown?.(event as never);
        },
      };
    },
  },

  events: { "value-changed": ({ value }) => ({ value: value > 0 ? value : null }) },
  formValue: (api) => (api.value > 0 ? String(api.value) : ""),
  eager: ({ options }) => options.autofocus,
  setup(rating) {
    if (rating.options.autofocus) rating.el.querySelector<HTMLElement>("[tabindex='0']")?.focus();
  },
});
