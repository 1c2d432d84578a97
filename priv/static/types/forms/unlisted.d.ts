import type { Json } from "../dom/json";
/**
 * The server gives an item to each chosen value that it does not offer, since it cannot tell which
 * of them have been withdrawn. This takes the items of those out of the control.
 */
export declare function hideWithdrawn(root: HTMLElement, withdrawn: Set<string>): void;
/** A line for each value that has no item, as when the items are written out. */
export declare class UnlistedLines {
    private root;
    private lines;
    constructor(root: HTMLElement);
    /** With `remove`, each line has a ticked box that calls it. */
    paint(values: string[], options: Json, remove?: (value: string) => void): void;
}
