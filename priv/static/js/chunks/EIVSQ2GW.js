/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  connect,
  machine
} from "./HEBQOE7P.js";
import {
  modalEffects
} from "./CU56JCVN.js";
import {
  dialogTrigger,
  focusProps,
  namedContent,
  returnFocus,
  trackOpener,
  yieldsToInnerLayer
} from "./WW63J2MN.js";
import {
  internalsOf,
  override
} from "./NHXRUKTB.js";
import {
  defineComponent
} from "./W5DVWDNV.js";

// assets/js/components/dialog.ts
var inner = internalsOf;
function asksFirst(dialog, reason, event) {
  if (!dialog.isMapped("close-request")) return false;
  event.preventDefault();
  dialog.emit("close-request", { reason });
  return true;
}
var dialog_default = defineComponent({
  name: "dialog",
  machine: override(machine, { effects: modalEffects }),
  connect,
  types: {},
  restsAfterUse: true,
  owns: ["open"],
  restartOn: ["modal", "trapFocus", "preventScroll"],
  props(options, dialog) {
    const { closeOnEscape = true, modal = true, role } = options;
    const closeOnInteractOutside = options.closeOnInteractOutside ?? options.closeOnOutsideClick ?? (modal && role !== "alertdialog");
    return {
      ...focusProps(dialog, role === "alertdialog" ? dialog.part("close-trigger") : void 0),
      closeOnInteractOutside,
      onFocusOutside: (event) => modal && event.preventDefault(),
      onEscapeKeyDown: (event) => closeOnEscape && asksFirst(dialog, "escape", event),
      onPointerDownOutside: (event) => yieldsToInnerLayer(dialog, event) || closeOnInteractOutside && asksFirst(dialog, "outside", event)
    };
  },
  parts: {
    content: namedContent,
    // Zag's handler stops the click, and with it the caller's `phx-click`.
    "close-trigger": (api, _item, dialog) => ({
      ...api.getCloseTriggerProps(),
      onClick: (event) => asksFirst(dialog, "close-trigger", event) || api.setOpen(false)
    })
  },
  painted({ open }, dialog) {
    const { prop } = inner(dialog);
    if (trackOpener(dialog, open) && !prop("trapFocus") && prop("restoreFocus"))
      returnFocus(dialog);
  },
  asleep: () => ({ trigger: dialogTrigger })
});

export {
  dialog_default
};
