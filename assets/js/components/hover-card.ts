import { connect, machine } from "@zag-js/hover-card";
import { defineComponent } from "salad_ui";
import { holds, tabStop } from "../shared/hint";
import { onEscape } from "../shared/keys";
import { onLongPress } from "../shared/long-press";
import { override, realChanges } from "../shared/machines";
import { positioning } from "../shared/popup";

export default defineComponent({
  name: "hover-card",
  machine: override(machine, { actions: realChanges }),
  connect,
  owns: ["open"],
  restartOn: ["positioning"],

  props: ({ openDelay = 300, closeDelay = 200 }, card) => ({
    openDelay,
    closeDelay,
    defaultTriggerValue: card.api.triggerValue ?? card.options.defaultTriggerValue,
    positioning: positioning(card, { placement: "top" }),
  }),

  parts: {
    trigger: (api, { el, value }, card) => ({
      ...api.getTriggerProps({ value }),
      ...tabStop(card, el),
      // The focus that Escape brings back from the card must not open it again.
      onFocus(event: FocusEvent) {
        if (value != null) api.setTriggerValue(value);
        if (!card.part("content")?.contains(event.relatedTarget as Node))
          api.getTriggerProps({ value }).onFocus(event);
      },
      // The focus may go on to a link in the card.
      onBlur(event: FocusEvent) {
        if (!holds(card, event.relatedTarget)) card.service.send({ type: "TRIGGER_BLUR" });
      },
    }),
    content: (api, _item, card) => ({
      ...api.getContentProps(),
      onBlur({ relatedTarget }: FocusEvent) {
        if (relatedTarget && !holds(card, relatedTarget)) api.setOpen(false);
      },
      onKeyDown({ key }: KeyboardEvent) {
        if (key !== "Escape") return;
        const current = card.el.querySelector<HTMLElement>("[data-scope=hover-card][data-current]");
        (current ?? card.part("trigger"))?.focus();
      },
    }),
  },

  setup(card) {
    const stops = [
      onEscape(() => {
        if (card.api.open) card.emit("escape-key-down");
        return false;
      }),
      // The press has taken long enough, so the card skips its delay.
      onLongPress(card, (value) => {
        card.service.send({ type: "OPEN", value });
        card.service.send({ type: "OPEN_DELAY" });
      }),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  },

  asleep: (card) => ({ trigger: tabStop(card) }),
});
