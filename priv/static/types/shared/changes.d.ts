import type { Context } from "salad_ui";
/** Whether the server has changed an option since the last call for it. */
export declare function hasChanged({ state, options }: Context<unknown>, key: string): boolean;
