import { type Api, connect, machine } from "@zag-js/hover-card";
import { type Context, defineComponent } from "salad_ui";
import { tabStop } from "../shared/hint";
import { onEscape } from "../shared/keys";
import { override, realChanges } from "../shared/machines";
import { positioning } from "../shared/popup";

/** Whether a node is in the card or in a trigger. The root may hold more, between its triggers. */
const holds = (card: Context<Api>, node: EventTarget | null) =>
  [...card.items("trigger"), ...card.items("content")].some(({ el }) => el.contains(node as Node));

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

  setup: (card) =>
    onEscape(() => {
      if (card.api.open) card.emit("escape-key-down");
      return false;
    }),

  asleep: (card) => ({ trigger: tabStop(card) }),
});
