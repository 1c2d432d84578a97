import { connect, machine, type Service, type Props as ZagProps } from "@zag-js/popover";
import { defineComponent, type Shape } from "salad_ui";
import {
  dialogTrigger,
  type FocusOptions,
  focusProps,
  namedContent,
  type OverlayState,
  returnFocus,
  returnFocusOnRemoval,
  type TrapProps,
  trackOpener,
  trapFocus,
  yieldsToInnerLayer,
} from "../shared/overlays/focus";
import { type LockProps, preventScroll } from "../shared/overlays/modal";
import { positioning } from "../shared/overlays/popup";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, FocusOptions & { closeOnOutsideClick?: boolean }>;
  values: { open: boolean };
  state: OverlayState;
}

const inner = internalsOf<Service>;

export default defineComponent({
  name: "popover",
  machine: override<typeof machine, TrapProps & LockProps>(machine, {
    effects: { trapFocus, preventScroll },
    actions: { setFinalFocus: () => {} },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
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
  // This stands in for Zag's `setFinalFocus`, which would pull the focus to the trigger even from
  // an element that the user has since clicked.
  painted({ open }, popover) {
    const { prop } = inner(popover);
    if (trackOpener(popover, open) && !prop("modal") && prop("restoreFocus")) returnFocus(popover);
  },
  asleep: () => ({ trigger: dialogTrigger }),
});
