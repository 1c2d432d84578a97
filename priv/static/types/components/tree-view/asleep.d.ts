import type { Props } from "salad_ui";
import type { Having } from "../../shared/types";
export type Values = Record<"selectedValue" | "expandedValue" | "checkedValue", string[]>;
type Tree = Having<{
    options: {
        checkable?: boolean;
        defaultFocusedValue?: string | null;
    };
    values: Values;
}>;
/** The values of the lazy branches that have no children yet. */
export declare const emptyLazyBranches: ({ el }: Tree) => string[];
export declare function asleep(tree: Tree): Record<string, (el: HTMLElement) => Props | undefined>;
export {};
