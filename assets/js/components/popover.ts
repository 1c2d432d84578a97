import { connect, machine } from "@zag-js/popover";
import { defineComponent } from "salad_ui";
import { override } from "../shared/machines";
import {
  dialogTrigger,
  focusProps,
  namedContent,
  returnFocus,
  returnFocusOnRemoval,
  trackOpener,
  trapFocus,
  yieldsToInnerLayer,
} from "../shared/overlay";
import { positioning } from "../shared/popup";

export default defineComponent({
  name: "popover",
  machine: override(machine, { effects: { trapFocus }, actions: { setFinalFocus: () => {} } }),
  connect,
  owns: ["open"],
  restartOn: ["modal", "positioning"],

  props: (options, popover) => ({
    ...focusProps(popover),
    portalled: false,
    positioning: positioning(popover),
    closeOnInteractOutside: options.closeOnInteractOutside ?? options.closeOnOutsideClick,
    onPointerDownOutside: (event) => yieldsToInnerLayer(popover, event),
  }),

  parts: {
    content: (api, _item, popover) => ({
      ...namedContent(api),
      ...(!popover.part("title") && { "aria-labelledby": api.getTriggerProps().id }),
    }),
    // Zag's handler stops the click, and its label would hide the button's own text.
    "close-trigger": (api) => ({
      ...api.getCloseTriggerProps(),
      "aria-label": undefined,
      onClick: () => api.setOpen(false),
    }),
  },

  setup: returnFocusOnRemoval,
  // Zag would take the focus back even from where it has gone meanwhile.
  painted({ open }, popover) {
    const { prop } = popover.service;
    if (trackOpener(popover, open) && !prop("modal") && prop("restoreFocus")) returnFocus(popover);
  },
  asleep: () => ({ trigger: dialogTrigger }),
});
