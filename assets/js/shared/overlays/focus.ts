import { getInitialFocus } from "@zag-js/dom-query";
import { markReturnFocus, type Props } from "salad_ui";
import type { Having } from "../types";
import { LAYER, type Override, type PropReader } from "../zag";
import { isTabStop, setTrap } from "./focus-trap";

/** Selectors of what gets the focus as an overlay opens and closes. */
export interface FocusOptions {
  initialFocus?: string;
  finalFocus?: string;
}

export interface OverlayState {
  /** Whether it was open at the last paint. */
  open?: boolean;
  /** Finds the element that had the focus when it opened. */
  opener?: ReturnType<typeof markReturnFocus>;
}

/** The props that `trapFocus` reads: those of `focusProps`, and some of Zag's own. */
export interface TrapProps extends ReturnType<typeof focusProps> {
  modal?: boolean;
  trapFocus?: boolean;
  autoFocus?: boolean;
  restoreFocus?: boolean;
}

type Overlay = Having<{ options: FocusOptions; state: OverlayState }>;
type Openable = Having<{ options: FocusOptions; values: { open: boolean }; state: OverlayState }>;

export const find = (selector?: string, within: ParentNode = document): HTMLElement | null =>
  selector ? within.querySelector<HTMLElement>(selector) : null;

/** The `trapFocus` effect. Tab also reaches what is marked `data-over-modal`, such as toasts. */
export const trapFocus: Override<PropReader<TrapProps>> = ({ prop }) => {
  const content = prop("contentEl")();
  if (!content || !(prop("trapFocus") ?? prop("modal"))) return;
  return setTrap({
    containers() {
      const others = [...document.querySelectorAll<HTMLElement>("[data-over-modal]")];
      return [content, ...others.filter((el) => !content.contains(el))];
    },
    initial: () =>
      getInitialFocus({
        root: content,
        filter: isTabStop,
        getInitialEl: prop("initialFocusEl"),
        enabled: prop("autoFocus"),
      }),
    final: () => (prop("restoreFocus") ? prop("finalFocusEl")() : null),
  });
};

const finalFocus = (overlay: Overlay): HTMLElement | null =>
  find(overlay.options.finalFocus) ?? overlay.state.opener?.() ?? overlay.part("trigger") ?? null;

/** Where the focus goes on opening and closing. `trapFocus` needs these props. */
export function focusProps(overlay: Openable, preferred?: HTMLElement) {
  return {
    contentEl: () => overlay.part("content"),
    // A patch can restart the machine of an open overlay, which then asks for this again. The
    // focus must not jump from the field that the user is in back to the first one.
    initialFocusEl() {
      const content = overlay.part("content");
      const focused = document.activeElement as HTMLElement;
      if (content?.contains(focused)) return focused;
      return find(overlay.options.initialFocus, content) ?? preferred ?? null;
    },
    // Such a restart also ends the focus trap, which would send the focus out to the opener.
    finalFocusEl: () =>
      overlay.values.open && overlay.el.isConnected
        ? (document.activeElement as HTMLElement)
        : finalFocus(overlay),
  };
}

/** Call after each paint. Notes what opened the overlay, and tells whether it has just closed. */
export function trackOpener({ state }: Overlay, open: boolean): boolean {
  if (open === !!state.open) return false;
  state.open = open;
  if (open) state.opener = markReturnFocus();
  return !open;
}

/** Gives the focus back, unless it has found a place outside the overlay. */
export function returnFocus(overlay: Overlay): void {
  const focused = document.activeElement;
  if (focused === document.body || overlay.part("content")?.contains(focused)) {
    finalFocus(overlay)?.focus({ preventScroll: true });
  }
}

/** A `setup` for an overlay with no focus trap, which may be removed while it has the focus. */
export const returnFocusOnRemoval = (overlay: Overlay) => (): void => {
  if (overlay.state.open && !overlay.el.isConnected) returnFocus(overlay);
};

/** Whether a popup is open inside the overlay's content. */
export const hasInnerLayer = (overlay: Overlay): boolean =>
  !!overlay.part("content")?.querySelector("[data-state=open]:popover-open");

/**
 * A click outside is for the top layer alone. Zag would close all that it is outside of. That is
 * right for a click in an iframe, since the page would not hear of a second one.
 */
export function yieldsToInnerLayer(overlay: Overlay, event: Event): boolean {
  if ((event as CustomEvent).detail.target instanceof HTMLIFrameElement) return false;
  const inner = overlay.part("content")?.querySelector(`[data-state=open]${LAYER}`);
  if (inner) event.preventDefault();
  return !!inner;
}

interface Named {
  getContentProps(): Props;
  getTitleProps(): Props;
  getDescriptionProps(): Props;
}

/** Zag looks for the title and the description once; here they may arrive with a later patch. */
export const namedContent = (api: Named): Props => ({
  ...api.getContentProps(),
  "aria-labelledby": api.getTitleProps().id,
  "aria-describedby": api.getDescriptionProps().id,
});

export const dialogTrigger = { type: "button", "aria-haspopup": "dialog", "aria-expanded": false };
