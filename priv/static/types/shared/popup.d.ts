import type { PositioningOptions } from "@zag-js/popper";
import type { Context } from "salad_ui";
/**
 * Where a popup goes: `data-position="<side> <align> <side offset> <align offset>"` on its
 * positioner, under the root's `positioning` option. Left and right stay as they are in RTL.
 */
export declare function positioning(popup: Context<unknown>, usual?: PositioningOptions): PositioningOptions;
