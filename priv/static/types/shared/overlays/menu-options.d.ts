import { type Context, type Item, type Shape } from "salad_ui";
type Menu = Context<unknown, Shape>;
export declare function isChecked({ el, value }: Item): boolean;
/** Ticks or unticks a checkbox item, or picks a radio item. `acks` are for events already sent. */
export declare function choose(item: Item, value: string, menu: Menu, acks: unknown[]): void;
/** Replies that were due before a reconnect never come. */
export declare function rejoinChoices(menu: Menu): void;
export {};
