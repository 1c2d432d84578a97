import type { Context, Props } from "salad_ui";
/**
 * A trigger that is plain text needs a tab stop, so that the keyboard can show its hint.
 * One inside a control or a list's item must not have one. With no `trigger`, it answers for all.
 */
export declare function tabStop({ el }: Context<unknown>, trigger?: Element): Props;
