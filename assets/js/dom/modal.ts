import { setClientAttr } from "./client-only";
import { floatingNotices, OVER_MODAL, raiseOverModal } from "./over-modal";

export interface Modal {
  content(): HTMLElement | undefined;
  /** What the app wants to stay above it, beside the page's floating notices. */
  guests(): HTMLElement[];
  /** Set if screen readers keep the page, as they must in a tour of it. */
  showsPage?: boolean;
}

/** The open modals, from the bottom up. */
const modals: Modal[] = [];
let hidden = new Set<Element>();

/** Our own parts of these kinds, such as a calendar's heading, have nothing to say from behind. */
const SPARED = `:is([aria-live],[role=status],output):not([data-part]),${OVER_MODAL}`;

export const topModal = (): HTMLElement | undefined => modals.at(-1)?.content();

/**
 * Hides the page behind a modal from screen readers, and keeps the app's notices above it, until
 * the returned function is called.
 *
 * This stands in for Zag's own effect, which runs once, so that a patch undoes it, and which would
 * leave a second modal hidden by the first, since ours stay where they are in the page.
 */
export function trackModal(modal: Modal): () => void {
  // Focus enters in this same frame, and must not be left in a hidden element.
  const frame = requestAnimationFrame(() => {
    modals.push(modal);
    arrangeAroundModal();
  });
  return () => {
    cancelAnimationFrame(frame);
    if (modals.includes(modal)) modals.splice(modals.indexOf(modal), 1);
    arrangeAroundModal();
  };
}

/** Call whenever the page has changed. */
export function arrangeAroundModal(): void {
  const top = modals.at(-1) as Modal;
  const content = topModal();
  const isOpen = !!content?.isConnected;
  const above = isOpen ? [...floatingNotices(), ...top.guests()] : [];
  raiseOverModal(above.filter((el) => !el.contains(content as Node) && !content?.contains(el)));

  const behind = new Set(isOpen && !top.showsPage ? outside(content as Element) : []);
  for (const el of hidden) if (!behind.has(el)) setClientAttr(el, "aria-hidden", null);
  for (const el of behind) {
    if (el.ariaHidden !== "true") setClientAttr(el, "aria-hidden", "true");
    else if (!hidden.has(el)) behind.delete(el);
  }
  hidden = behind;
}

/** The largest subtrees that hold neither the modal, nor a live region, nor a popup of its own. */
function outside(modal: Element): Element[] {
  const controlled = [...modal.querySelectorAll("[aria-controls]")]
    .flatMap((el) => el.getAttribute("aria-controls")?.split(" ") ?? [])
    .flatMap((id) => document.getElementById(id) ?? [])
    .filter((el) => !el.contains(modal));
  const kept = new Set([modal, ...controlled, ...document.querySelectorAll(SPARED)]);
  const path = new Set<Element>();
  for (const el of kept) {
    if (el !== modal && [...kept].some((outer) => outer !== el && outer.contains(el))) continue;
    for (let up = el.parentElement; up && up !== document.documentElement; up = up.parentElement) {
      path.add(up);
    }
  }
  return [...path].flatMap((el) =>
    kept.has(el) ? [] : [...el.children].filter((child) => !path.has(child) && !kept.has(child)),
  );
}
