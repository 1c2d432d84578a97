import type { Context, Item, Props } from "salad_ui";
/** One choice of a list, as Zag's collections take it. */
export interface Choice {
    value: string;
    label: string;
    disabled: boolean;
}
export declare const labelOf: (el: HTMLElement) => string;
/** The label of the item with this value, which can be had while the component sleeps. */
export declare function findLabel(list: Context<unknown>, value: string): string | undefined;
/** The argument of a list's `getItemProps`. */
export declare function choiceOf(item: Item): {
    item: Choice;
};
/** The choices in the page whose label holds `query`, whatever the case and accents. */
export declare function readChoices(list: Context<unknown>, query?: string): Choice[];
/** Whether the last `readChoices` left this item out. */
export declare const isFiltered: (item: Item, list: Context<unknown>) => boolean;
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
    "item-group": (api: GroupApi, { index, el }: Item, list: Context<unknown>) => Props;
    "item-group-label": (api: GroupApi, { el }: Item, list: Context<unknown>) => Props;
};
/** The payload of `value-changed`: one value or `null`, or a list if there may be several. */
export declare const valuePayload: ({ value, items }: Props, multiple: boolean) => object;
export {};
