import { setClientAttr } from "./client-only";
import { setLayer } from "./layers";

/** Marks what stays in reach while a modal is open: it is announced, and takes Tab and clicks. */
export const OVER_MODAL = "[data-over-modal]";

const NOTICE = "[role=alert]:not([data-part]),[role=status]:not([data-part])";

/** The app's own elements that are in the top layer for as long as a modal is. */
let raised = new Set<HTMLElement>();

/**
 * Lifts these elements above the modals, and lets down those that were lifted before. No z-index
 * reaches above the top layer, so they have to enter it too.
 */
export function raiseOverModal(elements: HTMLElement[]): void {
  const wanted = new Set(elements.filter((el) => raised.has(el) || !el.hasAttribute("popover")));
  for (const el of raised) if (!wanted.has(el)) setRaised(el, false);
  for (const el of wanted) setRaised(el, true);
  raised = wanted;
}

function setRaised(el: HTMLElement, on: boolean): void {
  if (!on) setLayer(el, false);
  setClientAttr(el, "popover", on ? "manual" : null);
  setClientAttr(el, "data-over-modal", on ? "guest" : null);
  if (on) setLayer(el, "above");
}

/**
 * The notices that float over the page, as Phoenix's flash and "connection lost" do. Hidden ones
 * count, since `JS.show` brings them up without a patch.
 */
export function floatingNotices(): HTMLElement[] {
  const floats = (el: HTMLElement) => getComputedStyle(el).position === "fixed";
  return [...document.querySelectorAll<HTMLElement>(NOTICE)].flatMap((notice) => {
    if (notice.parentElement?.closest("[popover]:not([data-over-modal=guest])")) return [];
    const stack = notice.parentElement as HTMLElement;
    const isStack = [...stack.children].every((child) => child.matches(NOTICE));
    return [notice, ...(isStack ? [stack] : [])].find(floats) ?? [];
  });
}
