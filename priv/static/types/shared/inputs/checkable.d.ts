import type { Context, Item, Json, Props, Shape } from "salad_ui";
import type { Common } from "../types";
export interface Data extends Shape {
    options: Common;
    values: {
        checked: boolean | "indeterminate";
    };
}
type Box = Context<unknown, Data>;
interface Api {
    checked: boolean;
    indeterminate?: boolean;
    toggleChecked(): void;
    getRootProps(): Props;
    getHiddenInputProps(): Props;
}
/**
 * Zag hides the native box behind a `control`. Without that part the box is what shows, and its
 * name, label and form are the server's.
 */
export declare function boxProps(api: Api, { el }: Item, box: Box): Props;
/** What the definitions of a checkbox and a switch have in common. */
export declare const checkable: {
    restsAfterUse: boolean;
    owns: {
        checked: {
            parse: (raw: unknown) => Data["values"]["checked"];
        };
    };
    parts: {
        root(api: Api, { el }: Item): Props;
        "hidden-input": typeof boxProps;
    };
    events: {
        "checked-changed": ({ checked }: Json) => {
            checked: any;
            value: any;
        };
    };
    commands: {
        toggle: (api: Api) => void;
    };
    formValue: (api: Api) => string;
    painted(api: Api, box: Box): void;
};
export {};
