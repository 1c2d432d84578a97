import { scrollIntoView } from "@zag-js/dom-query";
import type { Having } from "../types";
import type { Drawing } from "./long-list";

export interface Highlighting extends Drawing {
  /** The highlight has moved since the list last scrolled to it. */
  hasMoved?: boolean;
}

interface Reveal {
  index: number;
  getElement(): HTMLElement | null;
  /** The list has just opened. */
  immediate?: boolean;
}

/** Zag would scroll back to the highlight after each patch. These props follow only one that moves. */
export const followingHighlight = (list: Having<{ state: Highlighting }>) => ({
  onHighlightChange() {
    list.state.hasMoved = true;
  },
  scrollToIndexFn({ index, getElement, immediate }: Reveal) {
    const rootEl = list.part("content");
    if (!rootEl || !(immediate || list.state.hasMoved)) return;
    list.state.hasMoved = false;
    const reveal = list.state.rows?.reveal;
    if (reveal) return reveal();
    if (index === 0) rootEl.scrollTop = 0;
    scrollIntoView(getElement(), { rootEl, block: "nearest" });
  },
});
