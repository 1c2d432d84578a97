import { connect, machine } from "@zag-js/tooltip";
import { defineComponent } from "salad_ui";
import { tabStop } from "../shared/hint";
import { onEscape } from "../shared/keys";
import { override, realChanges } from "../shared/machines";
import { positioning } from "../shared/popup";

export default defineComponent({
  name: "tooltip",
  machine: override(machine, {
    // Entering "open" places it at the new trigger. This action's listeners would never stop.
    actions: { ...realChanges, repositionImmediate: () => {} },
    effects: {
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
    isShown: () => !!tooltip.part("content")?.getClientRects().length,
  }),

  parts: {
    trigger: (api, { el, value }, tooltip) => ({
      ...api.getTriggerProps({ value }),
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
  },

  asleep: (tooltip) => ({ trigger: tabStop(tooltip) }),
});
