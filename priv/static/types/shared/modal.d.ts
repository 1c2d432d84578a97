import { type TrapProps } from "./overlay";
import type { Override, PropReader } from "./zag";
type Effect = Override<PropReader<TrapProps>>;
/** The effects of a dialog, such that opening one costs the same on a page of any size. */
export declare const modalEffects: {
    trapFocus: Override<PropReader<TrapProps>>;
    trackDismissableElement: Effect;
    preventScroll: Effect;
};
export {};
