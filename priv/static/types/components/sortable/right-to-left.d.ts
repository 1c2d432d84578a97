import Sortable from "sortablejs";
/** What SortableJS gives a plugin while an item is over a list that would take it. */
interface DragOver {
    sortable: {
        el: HTMLElement;
        options: Sortable.Options;
        captureAnimationState(): void;
    };
    dragEl: HTMLElement;
    originalEvent: {
        clientX: number;
        clientY: number;
    };
    changed(): void;
    completed(hasMoved: boolean): void;
    cancel(): void;
}
declare class RightToLeft {
    static pluginName: string;
    dragOverValid({ sortable, dragEl, originalEvent, changed, completed, cancel }: DragOver): void;
}
/** The option that switches the plugin on for a list. */
export declare const rightToLeft: {
    [RightToLeft.pluginName]: boolean;
};
export {};
