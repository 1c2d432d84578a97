import type { Context, Item } from "salad_ui";
/** The user's choice shows at once, and the server's wins when it changes. */
export declare function isChecked({ el, value }: Item): boolean;
/** Ticks or unticks a checkbox item, or picks a radio item. */
export declare function choose(item: Item, value: string, menu: Context<unknown>): void;
