import type { Context, Props } from "salad_ui";
import { type Shape } from "salad_ui";
/**
 * A trigger that is plain text needs a tab stop, so that the keyboard can show its hint.
 * One inside a control or a list's item must not have one. With no `trigger`, it answers for all.
 */
export declare function tabStop({ el }: Context<unknown, Shape>, trigger?: Element): Props;
/** Whether a node is in the hint or in a trigger. The root may hold more, between its triggers. */
export declare const holds: (hint: Context<unknown, Shape>, node: EventTarget | null) => boolean;
