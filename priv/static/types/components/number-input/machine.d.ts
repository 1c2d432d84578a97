import { machine, type Props as ZagProps } from "@zag-js/number-input";
import type { Context, Shape } from "salad_ui";
import type { Refusal } from "../../shared/inputs/validity";
import type { Options } from "../../shared/types";
import { type Formatted } from "./notation";
type Limit = "min" | "max" | "step" | "largeStep" | "smallStep";
export interface Data extends Shape {
    options: Options<ZagProps, Formatted & Partial<Record<Limit, number | string>>>;
    values: {
        value: string;
    };
    state: {
        draft?: Draft;
    };
}
type Control = Context<unknown, Data>;
/** What the user has typed. It shows for as long as the value is the one that it gave. */
interface Draft {
    text: string;
    value: string;
    locale: string;
}
/** A value from the server: plain notation, or else the locale's. */
export declare const readValue: (raw: unknown, options: Formatted) => string;
export declare const textOf: (control: Control) => string;
export declare function refusalOf(control: Control): Refusal | undefined;
export declare function type(control: Control, text: string): void;
/** Formats a number that was typed. Text that cannot be read stays, for the user to correct. */
export declare function finishTyping(control: Control): void;
export declare const numberMachine: typeof machine;
export {};
