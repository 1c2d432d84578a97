import { connect, machine, type Service, type Props as ZagProps } from "@zag-js/dialog";
import { type Context, defineComponent, type Shape } from "salad_ui";
import {
  dialogTrigger,
  type FocusOptions,
  focusProps,
  namedContent,
  type OverlayState,
  returnFocus,
  type TrapProps,
  trackOpener,
  yieldsToInnerLayer,
} from "../shared/overlays/focus";
import { modalEffects } from "../shared/overlays/modal";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, FocusOptions & { closeOnOutsideClick?: boolean }>;
  values: { open: boolean };
  state: OverlayState;
}

const inner = internalsOf<Service>;

/** With `on-close-request`, the user's attempts to close become that event and nothing more. */
function asksFirst(dialog: Context<unknown, Data>, reason: string, event: Event): boolean {
  if (!dialog.isMapped("close-request")) return false;
  event.preventDefault();
  dialog.emit("close-request", { reason });
  return true;
}

export default defineComponent({
  name: "dialog",
  machine: override<typeof machine, TrapProps>(machine, { effects: modalEffects }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: ["open"],
  restartOn: ["modal", "trapFocus", "preventScroll"],

  props(options, dialog) {
    const { closeOnEscape = true, modal = true, role } = options;
    const closeOnInteractOutside =
      options.closeOnInteractOutside ??
      options.closeOnOutsideClick ??
      (modal && role !== "alertdialog");
    return {
      ...focusProps(dialog, role === "alertdialog" ? dialog.part("close-trigger") : undefined),
      closeOnInteractOutside,
      onFocusOutside: (event) => modal && event.preventDefault(),
      onEscapeKeyDown: (event) => closeOnEscape && asksFirst(dialog, "escape", event),
      onPointerDownOutside: (event) =>
        yieldsToInnerLayer(dialog, event) ||
        (closeOnInteractOutside && asksFirst(dialog, "outside", event)),
    };
  },

  parts: {
    content: namedContent,
    // Zag's handler stops the click, and with it the caller's `phx-click`.
    "close-trigger": (api, _item, dialog) => ({
      ...api.getCloseTriggerProps(),
      onClick: (event: Event) => asksFirst(dialog, "close-trigger", event) || api.setOpen(false),
    }),
  },

  painted({ open }, dialog) {
    const { prop } = inner(dialog);
    // Only a focus trap gives the focus back by itself.
    if (trackOpener(dialog, open) && !prop("trapFocus") && prop("restoreFocus"))
      returnFocus(dialog);
  },

  asleep: () => ({ trigger: dialogTrigger }),
});
