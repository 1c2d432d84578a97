import type { Api, Props as ZagProps } from "@zag-js/combobox";
import type { Context, Shape } from "salad_ui";
import type { Choice, Filtering } from "../../shared/lists/choices";
import type { Highlighting } from "../../shared/lists/highlight";
import type { Options } from "../../shared/types";
import type { Paging } from "./paging";
export interface Own {
    /** The labels of values that no item in the markup has. */
    labels?: Record<string, string>;
    /** The chosen values that the app gives neither an option nor a label for. */
    unlisted?: string[];
    creatable?: boolean;
    /** What is typed is the value, and the items are suggestions. */
    freeText?: boolean;
    loading?: boolean;
    debounce?: number;
    /** A number is the least count of characters that opens the list. */
    openOnChange?: boolean | number;
    createLabel?: string;
    removeLabel?: string;
}
export interface Data extends Shape {
    options: Options<ZagProps, Own>;
    values: {
        value: string[];
        open: boolean;
    };
    state: Filtering & Highlighting & {
        /** What the user has typed. Without it, the input shows the chosen label. */
        query?: string;
        /** The label that the arrow keys have reached, which `autocomplete` shows instead. */
        preview?: string;
        labels?: Map<string, string | undefined>;
        /** The value, as JSON, when the props were last read. */
        chosen?: string;
        /** The choice that would create what was typed. */
        created?: Choice;
        /** The timer of a search. It stays set until the server has answered. */
        search?: number;
        paging?: Paging;
    };
}
export type Box = Context<Api, Data>;
