import { markClientOnly } from "../live-view/copies";

/** The contents of the open modals, from the bottom up. */
const modals: HTMLElement[] = [];
let hidden = new Set<Element>();

export const topModal = (): HTMLElement | undefined => modals.at(-1);

/**
 * Hides the page behind a modal from screen readers, until the returned function is called.
 *
 * This stands in for Zag's own effect, which runs once, so that a patch undoes it, and which would
 * leave a second modal hidden by the first, since ours stay where they are in the page.
 */
export function trackModal(content: () => HTMLElement | undefined): () => void {
  let el: HTMLElement | undefined;
  // Focus enters in this same frame, and must not be left in a hidden element.
  const frame = requestAnimationFrame(() => {
    el = content();
    if (el) modals.push(el);
    hideBehindModal();
  });
  return () => {
    cancelAnimationFrame(frame);
    if (el) modals.splice(modals.indexOf(el), 1);
    hideBehindModal();
  };
}

export function hideBehindModal(): void {
  const modal = topModal();
  if (!modal && !hidden.size) return;
  const behind = new Set(modal?.isConnected ? outside(modal) : []);
  for (const el of hidden) if (!behind.has(el)) setHidden(el, false);
  for (const el of behind) {
    if (el.ariaHidden !== "true") setHidden(el, true);
    else if (!hidden.has(el)) behind.delete(el);
  }
  hidden = behind;
}

function setHidden(el: Element, on: boolean): void {
  el.ariaHidden = on ? "true" : null;
  markClientOnly(el, "aria-hidden", on);
}

/** The largest subtrees that hold neither the modal nor a live region, such as a toaster. */
function outside(modal: Element): Element[] {
  // One that is a part, such as a calendar's heading, has nothing to say from behind a modal.
  const live = document.querySelectorAll("[aria-live]:is(:not([data-part]), [data-over-modal])");
  const kept = new Set([modal, ...live]);
  const path = new Set<Element>();
  for (const el of kept) {
    if (el !== modal && modal.contains(el)) continue;
    for (let up = el.parentElement; up && up !== document.documentElement; up = up.parentElement) {
      path.add(up);
    }
  }
  return [...path].flatMap((el) =>
    kept.has(el) ? [] : [...el.children].filter((child) => !path.has(child) && !kept.has(child)),
  );
}
