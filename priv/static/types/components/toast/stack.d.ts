/**
 * The toasts always have their places in the list. This tells the stylesheet how far each is from
 * its place in the pile, so that the pile can open and close by a transition.
 */
export declare function pileUp(cards: HTMLElement[], isAtTop: boolean): void;
