import { connect, machine } from "@zag-js/hover-card";
import { defineComponent } from "salad_ui";
import { tabStop } from "../shared/hint";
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
    positioning: positioning(card, { placement: "top" }),
  }),

  parts: {
    trigger: (api, { value }, card) => ({
      ...api.getTriggerProps({ value }),
      ...tabStop(card),
      // The focus that Escape brings back from the card must not open it again.
      onFocus(event: FocusEvent) {
        if (!card.part("content")?.contains(event.relatedTarget as Node))
          api.getTriggerProps({ value }).onFocus(event);
      },
      // The focus may go on to a link in the card.
      onBlur(event: FocusEvent) {
        if (!card.el.contains(event.relatedTarget as Node))
          card.service.send({ type: "TRIGGER_BLUR" });
      },
    }),
    content: (api, _item, card) => ({
      ...api.getContentProps(),
      onBlur({ relatedTarget }: FocusEvent) {
        if (relatedTarget && !card.el.contains(relatedTarget as Node)) api.setOpen(false);
      },
      onKeyDown({ key }: KeyboardEvent) {
        if (key === "Escape") card.part("trigger")?.focus();
      },
    }),
  },

  asleep: (card) => ({ trigger: tabStop(card) }),
});
