import { type Context, type Props } from "salad_ui";
import type { Override } from "./machines";
type Overlay = Context<unknown>;
export declare const find: (selector?: string, within?: ParentNode) => HTMLElement | null;
/** The `trapFocus` effect. Tab also reaches what is marked `data-over-modal`, such as toasts. */
export declare const trapFocus: Override;
/** Where the focus goes on opening and closing. `trapFocus` needs these props. */
export declare function focusProps(overlay: Overlay, preferred?: HTMLElement): {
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
/** A click outside is for the top layer alone. Zag would close all that it is outside of. */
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
