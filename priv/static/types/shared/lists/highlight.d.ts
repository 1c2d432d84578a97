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
export declare const followingHighlight: (list: Having<{
    state: Highlighting;
}>) => {
    onHighlightChange(): void;
    scrollToIndexFn({ index, getElement, immediate }: Reveal): void;
};
export {};
