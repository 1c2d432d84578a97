import { connect, machine, type Service, type Props as ZagProps } from "@zag-js/hover-card";
import { callAll } from "@zag-js/utils";
import { defineComponent, type Shape } from "salad_ui";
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

const inner = internalsOf<Service>;

export default defineComponent({
  name: "hover-card",
  machine: override(machine, { actions: realChanges }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: ["open"],
  restartOn: ["positioning"],

  props: ({ openDelay = 300, closeDelay = 200 }, card) => ({
    openDelay,
    closeDelay,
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
      // Zag would close the card even when the focus goes on to a link in it.
      onBlur(event: FocusEvent) {
        if (!holds(card, event.relatedTarget)) inner(card).send({ type: "TRIGGER_BLUR" });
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
    callAll(
      onEscape(() => {
        if (card.api.open) card.emit("escape-key-down");
        return false;
      }),
      // The press has taken long enough, so the card skips its delay.
      onLongPress(card, (value) => {
        inner(card).send({ type: "OPEN", value });
        inner(card).send({ type: "OPEN_DELAY" });
      }),
    ),

  asleep: (card) => ({ trigger: tabStop(card) }),
});
