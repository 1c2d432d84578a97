import { addDomEvent } from "@zag-js/dom-query";
import { connect, machine, type Service, type Props as ZagProps } from "@zag-js/tooltip";
import { callAll } from "@zag-js/utils";
import { defineComponent, type Props, type Shape } from "salad_ui";
import { onEscape } from "../shared/browser/keys";
import { onLongPress } from "../shared/browser/long-press";
import { holds, tabStop } from "../shared/overlays/hover-triggers";
import { positioning } from "../shared/overlays/popup";
import type { Options } from "../shared/types";
import { internalsOf, override, realChanges } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps>;
  values: { open: boolean };
}

interface ExtraProps {
  /** Whether a node is in the content or in a trigger. */
  holds(node: EventTarget | null): boolean;
  isShown(): boolean;
  onEscapeKeyDown?(details: object): void;
}

const inner = internalsOf<Service>;

/** A finger leaves as soon as it lifts, which is no reason to hide what it has asked for. */
const stayingOnTouch = (props: Props): Props => ({
  ...props,
  onPointerLeave: (event: PointerEvent) => event.pointerType === "touch" || props.onPointerLeave(),
  onPointerCancel: (event: PointerEvent) =>
    event.pointerType === "touch" || props.onPointerCancel?.(),
});

export default defineComponent({
  name: "tooltip",
  machine: override<typeof machine, ExtraProps>(machine, {
    // `repositionImmediate` adds scroll and resize listeners that nothing removes. It is not needed:
    // entering "open" places the tooltip at the new trigger too.
    actions: { ...realChanges, repositionImmediate: () => {} },
    effects: {
      // A finger never leaves the trigger, so a touch elsewhere closes the hint as a scroll does.
      trackScroll({ prop, send }, zag) {
        const stopScroll = zag() as (() => void) | undefined;
        const onPress = ({ pointerType, target }: PointerEvent) => {
          if (pointerType === "touch" && !prop("holds")(target)) send({ type: "close" });
        };
        return callAll(stopScroll, addDomEvent(document, "pointerdown", onPress, true));
      },
      // Zag's own listener lets the same Escape close a dialog around the tooltip.
      trackEscapeKey: ({ prop, send }) =>
        onEscape(() => {
          prop("onEscapeKeyDown")?.({});
          if (!prop("closeOnEscape")) return false;
          send({ type: "close" });
          return prop("isShown")();
        }),
    },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: ["open"],
  restartOn: ["positioning"],

  props: ({ openDelay = 150, closeDelay = 100, interactive = true }, tooltip) => ({
    openDelay,
    closeDelay,
    interactive,
    positioning: positioning(tooltip, { placement: "top" }),
    holds: (node: Node) => holds(tooltip, node),
    isShown: () => !!tooltip.part("content")?.getClientRects().length,
  }),

  parts: {
    trigger: (api, { el, value }, tooltip) => ({
      ...stayingOnTouch(api.getTriggerProps({ value })),
      ...tabStop(tooltip, el),
      ...(api.triggerValue != null &&
        api.triggerValue !== value && { "aria-describedby": undefined }),
      // Zag opens on focus only if it heard a key just before. A tooltip that slept until now has
      // not heard that Tab, so this asks the browser.
      onFocus({ target }: FocusEvent) {
        if (tooltip.options.disabled || !(target as Element).matches(":focus-visible")) return;
        inner(tooltip).send({
          type: api.open && value != null ? "triggerValue.set" : "open",
          value,
        });
      },
    }),
    content: (api) => stayingOnTouch(api.getContentProps()),
  },

  setup: (tooltip) => onLongPress(tooltip, (value) => inner(tooltip).send({ type: "open", value })),

  asleep: (tooltip) => ({ trigger: tabStop(tooltip) }),
});
