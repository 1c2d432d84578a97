import { connect, machine } from "@zag-js/dialog";
import { type Context, defineComponent, markReturnFocus } from "salad_ui";

const find = (selector?: string, within: ParentNode = document) =>
  selector ? within.querySelector<HTMLElement>(selector) : null;

/** With `on-close-request`, the user's attempts to close become that event and nothing more. */
function asksFirst(dialog: Context<unknown>, reason: string, event: Event): boolean {
  if (!dialog.isMapped("close-request")) return false;
  event.preventDefault();
  dialog.emit("close-request", { reason });
  return true;
}

const finalFocus = ({ options, state }: Context<unknown>): HTMLElement | null =>
  find(options.finalFocus) ?? state.opener?.() ?? null;

export default defineComponent({
  name: "dialog",
  machine,
  connect,
  owns: ["open"],
  restartOn: ["modal", "trapFocus", "preventScroll"],

  props(options, dialog) {
    const { closeOnEscape = true, modal = true, role } = options;
    const closeOnInteractOutside =
      options.closeOnInteractOutside ??
      options.closeOnOutsideClick ??
      (modal && role !== "alertdialog");
    return {
      closeOnInteractOutside,
      // Zag asks again whenever a patch moves the focused node, which is no reason to leave it.
      initialFocusEl() {
        const content = dialog.part("content");
        const focused = document.activeElement as HTMLElement;
        if (content?.contains(focused)) return focused;
        const safest = role === "alertdialog" ? dialog.part("close-trigger") : null;
        return find(options.initialFocus, content) ?? safest ?? null;
      },
      // A machine that restarts ends its focus trap without closing.
      finalFocusEl: () =>
        dialog.values.open && dialog.el.isConnected
          ? (document.activeElement as HTMLElement)
          : finalFocus(dialog),
      onFocusOutside: (event) => modal && event.preventDefault(),
      onEscapeKeyDown: (event) => closeOnEscape && asksFirst(dialog, "escape", event),
      onPointerDownOutside: (event) =>
        closeOnInteractOutside && asksFirst(dialog, "outside", event),
    };
  },

  parts: {
    // Zag looks for these two once; here they may arrive with a later patch.
    content: (api) => ({
      ...api.getContentProps(),
      "aria-labelledby": api.getTitleProps().id,
      "aria-describedby": api.getDescriptionProps().id,
    }),
    // Zag's handler stops the click, and with it the caller's `phx-click`.
    "close-trigger": (api, _item, dialog) => ({
      ...api.getCloseTriggerProps(),
      onClick: (event: Event) => asksFirst(dialog, "close-trigger", event) || api.setOpen(false),
    }),
  },

  painted({ open }, dialog) {
    const { state, service } = dialog;
    if (open === !!state.open) return;
    state.open = open;
    if (open) state.opener = markReturnFocus();
    // Only a focus trap gives the focus back by itself.
    else if (!service.prop("trapFocus") && service.prop("restoreFocus")) {
      const focused = document.activeElement;
      if (focused === document.body || dialog.part("content")?.contains(focused)) {
        finalFocus(dialog)?.focus();
      }
    }
  },

  asleep: () => ({
    trigger: { type: "button", "aria-haspopup": "dialog", "aria-expanded": false },
  }),
});
