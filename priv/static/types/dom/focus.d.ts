export declare const tabbables: (within: Element) => HTMLElement[];
export declare function firstTabbable(within: Element): HTMLElement | undefined;
/** Moves the focus into an element, unless it is there. */
export declare function focusWithin(root: HTMLElement): void;
export declare function trackFocus(): void;
/** A patch that moves a node blurs it, and the focus is back before the patch ends. */
export declare function onRealBlur(event: FocusEvent, done: (isReal: boolean) => void): void;
/** Call before repairing a patch. The result puts the focus back on the same part afterwards. */
export declare function holdFocus(): () => void;
/**
 * Call as an overlay opens. The result tells where the focus should go when it closes: to the
 * element that opened it; if that is now hidden, to the one before; if it is gone, to a neighbour.
 */
export declare function markReturnFocus(): () => HTMLElement | undefined;
