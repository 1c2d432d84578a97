import type { Props } from "./json";
export declare const finiteAnimations: (el: Element, subtree?: boolean) => Animation[];
/** Zag hides a part the moment that it closes. This keeps it on show while it animates out. */
export declare class Presence {
    private onExit;
    private shown;
    private leaving;
    /** `onExit` runs when a part is gone; `late` tells that it is still to be hidden. */
    constructor(onExit: (el: Element, late: boolean) => void);
    hold(el: Element, props: Props): void;
    private leave;
}
