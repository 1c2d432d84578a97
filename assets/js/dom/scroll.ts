import { ROOT } from "./roots";

/** The scrolled elements inside components. The browser resets one that a patch moves. */
const offsets = new Map<Element, [left: number, top: number]>();

export function trackScroll(): void {
  document.addEventListener(
    "scroll",
    ({ target: el }) => {
      if (!(el instanceof Element) || !el.closest(ROOT)) return;
      if (el.scrollLeft || el.scrollTop) offsets.set(el, [el.scrollLeft, el.scrollTop]);
      else offsets.delete(el);
    },
    { capture: true, passive: true },
  );
}

export function restoreScroll(disturbed: Element[]): void {
  for (const [el, [left, top]] of offsets) {
    if (!el.isConnected) offsets.delete(el);
    else if (disturbed.some((outer) => outer.contains(el)) && !el.scrollLeft && !el.scrollTop) {
      el.scrollTo({ left, top, behavior: "instant" });
    }
  }
}
