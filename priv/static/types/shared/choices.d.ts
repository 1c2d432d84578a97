import type { Context, Item, Props } from "salad_ui";
/** One choice of a list, as Zag's collections take it. */
export interface Choice {
    value: string;
    label: string;
    disabled: boolean;
}
export declare const labelOf: (el: HTMLElement) => string;
/** Reads the choices from the items in the page, and keeps them for `choiceOf`. */
export declare function readChoices(list: Context<unknown>): Choice[];
/** The argument of a list's `getItemProps`. */
export declare const choiceOf: ({ value }: Item, list: Context<unknown>) => {
    item: Choice;
};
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
    "item-group": (api: GroupApi, { index }: Item) => Props;
    "item-group-label": (api: GroupApi, { el }: Item, list: Context<unknown>) => Props;
};
export {};
