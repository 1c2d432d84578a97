/**
 * Asks the `data-confirm`s that bear on a change which no click has asked about, such as one by an
 * arrow key in a row of tabs, or by a drag. These are the questions of
 * the items that it brings in, of the element that the user is at, and of a control's root.
 */
export declare function userConsents(root: HTMLElement, next: unknown, current: unknown): boolean;
