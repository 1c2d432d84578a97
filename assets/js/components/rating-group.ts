import { connect, machine, type Service, type Props as ZagProps } from "@zag-js/rating-group";
import { defineComponent, type Shape } from "salad_ui";
import { withDecimalSign } from "../shared/text/locale";
import { fill } from "../shared/text/translate";
import type { Options } from "../shared/types";
import { type Inside, internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, { itemLabel?: string; deselectable?: boolean }>;
  values: { value: number };
}

const inner = internalsOf<Service>;

const NONE = -1;

/** Goes to the next star or half, also from a value between two, where Zag would add a whole step. */
function step({ context, prop }: Inside<typeof machine>, by: 1 | -1): void {
  const perStar = prop("allowHalf") ? 2 : 1;
  const from = Math[by > 0 ? "floor" : "ceil"](Math.max(context.get("value"), 0) * perStar);
  context.set("value", Math.min(Math.max((from + by) / perStar, 0), prop("count")));
}

export default defineComponent({
  name: "rating-group",
  machine: override(machine, {
    actions: {
      setPrevValue: (params) => step(params, -1),
      setNextValue: (params) => step(params, 1),
      // Zag would round the value when `allow-half` changes, and report that as the user's edit.
      roundValueIfNeeded() {},
    },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: { value: { parse: (raw) => Number(raw) || NONE, verbatim: true } },
  props: (_options, rating) => ({
    count: rating.items().length,
  }),

  parts: {
    item(api, item, rating) {
      const { options } = rating;
      const index = item.index + 1;
      const props = api.getItemProps({ index });
      // Zag counts a star under the pointer as checked, and the first one when none is.
      const last = Math.min(Math.ceil(api.value), api.count);
      const label = options.itemLabel ?? "%{value} of %{count}";
      const isLocked = !inner(rating).computed("isInteractive");
      return {
        ...props,
        tabIndex: inner(rating).prop("disabled") ? undefined : index === Math.max(last, 1) ? 0 : -1,
        "aria-checked": index === last,
        "data-checked": index === last,
        "aria-roledescription": undefined,
        "aria-label": undefined,
        children: fill(label, {
          value: withDecimalSign(index === Math.ceil(api.value) ? api.value : index, options),
          count: api.count,
        }),
        onPointerMove(event: PointerEvent) {
          if (isLocked || event.pointerType === "touch") return;
          // Zag would send this from the control, after it has dropped the star's first move.
          inner(rating).send({ type: "GROUP_POINTER_OVER" });
          props.onPointerMove?.(event as never);
        },
        onClick(event: MouseEvent) {
          // Zag would move the focus here only after the change.
          if (!inner(rating).prop("disabled")) item.el.focus({ preventScroll: true });
          const isSame = (api.hovering ? api.hoveredValue : index) === api.value;
          if (options.deselectable && isSame && !isLocked) api.clearValue();
          else props.onClick?.(event as never);
        },
        onKeyDown(event: KeyboardEvent) {
          // The machine hears no key while the pointer rests on the stars.
          inner(rating).send({ type: "GROUP_POINTER_LEAVE" });
          if (/^(Backspace|Delete)$/.test(event.key) && !isLocked) api.clearValue();
          else props.onKeyDown?.(event as never);
        },
      };
    },
  },

  events: { "value-changed": ({ value }) => ({ value: value > 0 ? value : null }) },
  formValue: (api) => (api.value > 0 ? String(api.value) : ""),
});
