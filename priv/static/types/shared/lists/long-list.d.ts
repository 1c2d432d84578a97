/** One choice of a list, as Zag's collections take it. */
export interface Choice {
    value: string;
    label: string;
    disabled: boolean;
}
export interface LongList {
    /** The element that gets the rows. */
    el: HTMLElement;
    json: string;
    choices: Choice[];
    byValue: Map<string, Choice>;
}
export interface Rows {
    /** Brings the rows in step with the component, after a paint. */
    follow(): void;
    /** Scrolls to the highlight. There is none once the options are no longer data. */
    readonly reveal: (() => void) | undefined;
    stop(): void;
}
/** The state of a component that may have a long list. */
export interface Drawing {
    rows?: Rows;
}
export declare const LONG_LIST = "[data-choices]";
/** A component's options, if they came as data. */
export declare function longListOf(root: HTMLElement): LongList | undefined;
/** Call after each paint. With `salad_ui/long-list` it draws the rows in sight, and else all. */
export declare function drawLongList(list: {
    el: HTMLElement;
    state: Drawing;
    repaint(): void;
}): void;
/** A new item. The core makes a part of it once it is in the page. */
export declare function itemFor(el: HTMLElement, { value, label, disabled }: Choice): HTMLElement;
