import { type Context, type Item, type Props, type Shape, toList } from "salad_ui";
import type { Having } from "../types";
import { type Choice } from "./long-list";
export type { Choice };
/** The state of a list that a query can narrow. */
export interface Filtering {
    /** The values of the choices that match. It is unset while there is no query. */
    matches?: Set<string>;
}
type List = Having<{
    state: Filtering;
}>;
export declare const labelOf: (el: HTMLElement) => string;
/** The label of the item with this value, which can be had while the component sleeps. */
export declare function findLabel(list: Context<unknown, Shape>, value: string): string | undefined;
/** Those of these values that an item has. */
export declare function offeredValues(values: string[], root: HTMLElement): string[];
/** The `value` of a control with a closed list of choices. One that no item has counts as none. */
export declare const chosenValues: {
    parse: typeof toList;
    offered: typeof offeredValues;
};
/** The item for a text that the browser has filled in, which may be its value or its label. */
export declare function choiceCalled(text: string, list: Context<unknown, Shape>): Choice | undefined;
/** The argument of a list's `getItemProps`. */
export declare function choiceOf(item: Item): {
    item: Choice;
};
/** A list's choices, from its data or else from its items. */
export declare const allChoices: (list: Context<unknown, Shape>) => Choice[];
/** The choices whose label holds `query`, whatever the case and accents. */
export declare function readChoices(list: List, query?: string): Choice[];
/** Whether the last `readChoices` left this item out. */
export declare const isFiltered: (item: Item, list: List) => boolean;
interface GroupApi {
    getItemGroupProps(props: {
        id: string;
    }): Props;
    getItemGroupLabelProps(props: {
        htmlFor: string;
    }): Props;
}
/** Zag links a group to its label by an id that the markup need not have. */
export declare const groupProps: (api: GroupApi, { index }: Item) => Props;
export declare function groupLabelProps(api: GroupApi, { el }: Item, list: Context<unknown, Shape>): Props;
/** The parts of a group, which hides when a query leaves nothing in it. */
export declare const groupParts: {
    "item-group": (api: GroupApi, group: Item, list: List) => Props;
    "item-group-label": typeof groupLabelProps;
};
/** The payload of `value-changed`: one value or `null`, or a list if there may be several. */
export declare const valuePayload: ({ value, items }: Props, multiple?: boolean) => object;
/** What a list submits: one value, which is empty for none, or all if there may be several. */
export declare const submitted: (values: string[], multiple?: boolean) => string | string[];
