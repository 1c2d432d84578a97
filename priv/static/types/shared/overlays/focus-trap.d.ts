export interface Trap {
    /** Where the focus may go, in the order that Tab visits them. The overlay's content is first. */
    containers(): HTMLElement[];
    /** What gets the focus on opening, if not the content. */
    initial?(): HTMLElement | undefined;
    /** What gets it on closing. */
    final?(): HTMLElement | null;
}
/**
 * Keeps the focus in an overlay until the returned function is called.
 *
 * It takes the place of Zag's trap, whose containers are fixed as it starts, so that it would miss
 * a toaster or a tour's target that a patch brings, and which weighs 4 kB.
 */
export declare function setTrap(trap: Trap): () => void;
/** Zag goes by an element's boxes, which one in a shut panel that can be found has too. */
export declare function isTabStop(el: HTMLElement): boolean;
