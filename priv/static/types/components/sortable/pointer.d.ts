import Sortable from "sortablejs";
interface Listeners {
    start(item: HTMLElement): void;
    /** The item has been moved to another place. */
    change(): void;
    drop(): void;
    /** The browser has taken the pointer away, or `abortDrag` has. */
    cancel(): void;
}
export declare function startDragging(list: HTMLElement, on: Listeners): Sortable;
export declare function stopDragging(sortable: Sortable): void;
/** Ends the drag although the pointer is still down. SortableJS listens for one of these events. */
export declare function abortDrag(): void;
/** SortableJS cannot go on with an element that has left the page. */
export declare const isDraggedGone: () => boolean;
export {};
