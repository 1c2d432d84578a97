import { addDomEvent } from "@zag-js/dom-query";
import { connect, machine } from "@zag-js/tooltip";
import { defineComponent, type Props } from "salad_ui";
import { holds, tabStop } from "../shared/hint";
import { onEscape } from "../shared/keys";
import { onLongPress } from "../shared/long-press";
import { override, realChanges } from "../shared/machines";
import { positioning } from "../shared/popup";

/** A finger leaves as soon as it lifts, which is no reason to hide what it has asked for. */
const stayingOnTouch = (props: Props): Props => ({
  ...props,
  onPointerLeave: (event: PointerEvent) => event.pointerType === "touch" || props.onPointerLeave(),
  onPointerCancel: (event: PointerEvent) =>
    event.pointerType === "touch" || props.onPointerCancel?.(),
});

export default defineComponent({
  name: "tooltip",
  machine: override(machine, {
    // Entering "open" places it at the new trigger. This action's listeners would never stop.
    actions: { ...realChanges, repositionImmediate: () => {} },
    effects: {
      // A finger never leaves the trigger, so a touch elsewhere closes the hint as a scroll does.
      trackScroll({ prop, send }, zag) {
        const stopScroll = zag() as (() => void) | undefined;
        const onPress = ({ pointerType, target }: PointerEvent) => {
          if (pointerType === "touch" && !prop("holds")(target)) send({ type: "close" });
        };
        const stop = addDomEvent(document, "pointerdown", onPress, true);
        return () => {
          stopScroll?.();
          stop();
        };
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
  owns: ["open"],
  restartOn: ["positioning"],

  props: ({ openDelay = 150, closeDelay = 100, interactive = true }, tooltip) => ({
    openDelay,
    closeDelay,
    interactive,
    defaultTriggerValue: tooltip.api.triggerValue ?? tooltip.options.defaultTriggerValue,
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
      // Zag tells keyboard focus by the keys that it has seen, and it slept through those.
      onFocus({ target }: FocusEvent) {
        if (tooltip.options.disabled || !(target as Element).matches(":focus-visible")) return;
        tooltip.service.send({
          type: api.open && value != null ? "triggerValue.set" : "open",
          value,
        });
      },
    }),
    content: (api) => stayingOnTouch(api.getContentProps()),
  },

  setup: (tooltip) =>
    onLongPress(tooltip, (value) => tooltip.service.send({ type: "open", value })),

  asleep: (tooltip) => ({ trigger: tabStop(tooltip) }),
});
