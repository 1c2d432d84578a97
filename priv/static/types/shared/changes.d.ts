import type { Context } from "salad_ui";
/** Call after each paint. Runs `apply` when the server has changed an option since the last one. */
export declare function whenChanged(context: Context<unknown>, key: string, apply: () => void): void;
