import { markReturnFocus, type Props } from "salad_ui";
import type { Having } from "../types";
import { type Override, type PropReader } from "../zag";
/** Selectors of what gets the focus as an overlay opens and closes. */
export interface FocusOptions {
    initialFocus?: string;
    finalFocus?: string;
}
export interface OverlayState {
    /** Whether it was open at the last paint. */
    open?: boolean;
    /** Finds the element that had the focus when it opened. */
    opener?: ReturnType<typeof markReturnFocus>;
}
/** The props that `trapFocus` reads: those of `focusProps`, and some of Zag's own. */
export interface TrapProps extends ReturnType<typeof focusProps> {
    modal?: boolean;
    trapFocus?: boolean;
    autoFocus?: boolean;
    restoreFocus?: boolean;
}
type Overlay = Having<{
    options: FocusOptions;
    state: OverlayState;
}>;
type Openable = Having<{
    options: FocusOptions;
    values: {
        open: boolean;
    };
    state: OverlayState;
}>;
export declare const find: (selector?: string, within?: ParentNode) => HTMLElement | null;
/** The `trapFocus` effect. Tab also reaches what is marked `data-over-modal`, such as toasts. */
export declare const trapFocus: Override<PropReader<TrapProps>>;
/** Where the focus goes on opening and closing. `trapFocus` needs these props. */
export declare function focusProps(overlay: Openable, preferred?: HTMLElement): {
    contentEl: () => HTMLElement | undefined;
    initialFocusEl(): HTMLElement | null;
    finalFocusEl: () => HTMLElement | null;
};
/** Call after each paint. Notes what opened the overlay, and tells whether it has just closed. */
export declare function trackOpener({ state }: Overlay, open: boolean): boolean;
/** Gives the focus back, unless it has found a place outside the overlay. */
export declare function returnFocus(overlay: Overlay): void;
/** A `setup` for an overlay with no focus trap, which may be removed while it has the focus. */
export declare const returnFocusOnRemoval: (overlay: Overlay) => () => void;
/** Whether a popup is open inside the overlay's content. */
export declare const hasInnerLayer: (overlay: Overlay) => boolean;
/**
 * A click outside is for the top layer alone. Zag would close all that it is outside of. That is
 * right for a click in an iframe, since the page would not hear of a second one.
 */
export declare function yieldsToInnerLayer(overlay: Overlay, event: Event): boolean;
interface Named {
    getContentProps(): Props;
    getTitleProps(): Props;
    getDescriptionProps(): Props;
}
/** Zag looks for the title and the description once; here they may arrive with a later patch. */
export declare const namedContent: (api: Named) => Props;
export declare const dialogTrigger: {
    type: string;
    "aria-haspopup": string;
    "aria-expanded": boolean;
};
export {};
