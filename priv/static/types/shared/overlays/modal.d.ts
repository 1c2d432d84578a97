import type { Override, PropReader } from "../zag";
import { type TrapProps } from "./focus";
type Effect = Override<PropReader<TrapProps>>;
/** A popover has no `preventScroll`. */
export type LockProps = {
    modal?: boolean;
    preventScroll?: boolean;
};
/**
 * A gutter keeps the place of the page's scrollbar, so that nothing moves. Zag would pad the body,
 * which leaves out what is fixed, and set a variable on the root, which restyles every element.
 */
export declare const preventScroll: Override<PropReader<LockProps>>;
/** The effects of a dialog, such that opening one costs the same on a page of any size. */
export declare const modalEffects: {
    trapFocus: Override<PropReader<TrapProps>>;
    trackDismissableElement: Effect;
    preventScroll: Override<PropReader<LockProps>>;
};
export {};
