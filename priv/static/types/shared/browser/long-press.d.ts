import type { Common, Having } from "../types";
type Hint = Having<{
    options: Common;
    values: {
        open: boolean;
    };
}>;
type Point = {
    x: number;
    y: number;
};
/** Whether a finger has moved further than one that is held still does. */
export declare const hasSlipped: (from: Point, to: Point) => boolean;
/**
 * Calls `show` when a finger rests on a trigger of a hint that is shut, since a finger cannot
 * hover. That press then neither clicks the trigger nor opens the browser's own menu.
 */
export declare function onLongPress(hint: Hint, show: (value?: string) => void): () => void;
export {};
