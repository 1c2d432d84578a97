import { type Context, type Item, type Props, type Shape, toList } from "salad_ui";
import type { Having } from "./shapes";
/** One choice of a list, as Zag's collections take it. */
export interface Choice {
    value: string;
    label: string;
    disabled: boolean;
}
/** The state of a list that a query can narrow. */
export interface Filtering {
    /** The choices that match. It is unset while there is no query. */
    matches?: Set<Choice>;
}
type List = Having<{
    state: Filtering;
}>;
export declare const labelOf: (el: HTMLElement) => string;
/** The label of the item with this value, which can be had while the component sleeps. */
export declare function findLabel(list: Context<unknown, Shape>, value: string): string | undefined;
/** Those of these values that an item in the markup has. */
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
/** The choices in the page whose label holds `query`, whatever the case and accents. */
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
/** The parts of a group, which Zag links by an id that the markup need not have. */
export declare const groupParts: {
    "item-group": (api: GroupApi, { index, el }: Item, list: List) => Props;
    "item-group-label": (api: GroupApi, { el }: Item, list: List) => Props;
};
/** The payload of `value-changed`: one value or `null`, or a list if there may be several. */
export declare const valuePayload: ({ value, items }: Props, multiple?: boolean) => object;
/** What a list submits: one value, which is empty for none, or all if there may be several. */
export declare const submitted: (values: string[], multiple?: boolean) => string | string[];
export {};
