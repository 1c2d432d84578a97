import type { PositioningOptions } from "@zag-js/popper";
import type { Having } from "../types";
/** For a component that places a popup itself. Taken from here, it follows CSS `zoom`. */
export { getPlacement } from "@zag-js/popper";
export interface Placed {
    positioning?: PositioningOptions;
}
/**
 * Where a popup goes: `data-position="<side> <align> <side offset> <align offset>"` on its
 * positioner, under the root's `positioning` option. Left and right stay as they are in RTL.
 */
export declare function positioning(popup: Having<{
    options: Placed;
}>, usual?: PositioningOptions): PositioningOptions;
/**
 * Zag takes the focus back after a click on what cannot have it. It looks a frame after the click,
 * when LiveView may have disabled the submit button that was clicked.
 */
export declare function leaveFocusOnButtons({ el }: {
    el: HTMLElement;
}): () => void;
