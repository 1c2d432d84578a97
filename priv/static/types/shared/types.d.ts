import type { Context, Shape } from "salad_ui";
import type { Translated } from "./text/translate";
/** The options that mean the same on every component that takes them. */
export interface Common extends Translated {
    controlled?: boolean;
    disabled?: boolean;
    required?: boolean;
    invalid?: boolean;
    /** The attr's spelling. Markup that is written by hand may have Zag's `readOnly` instead. */
    readonly?: boolean;
    readOnly?: boolean;
    autocomplete?: string;
    "aria-label"?: string;
}
type Callback = `on${Capitalize<string>}`;
/** A machine's props as options, with the component's `Own` added or in their place. */
export type Options<Zag, Own = object> = Omit<Partial<Zag>, keyof Own | Callback> & Common & Own;
/** Any component that has at least these options, values or state. */
export type Having<Slice extends Partial<Shape>> = Context<unknown, {
    [Key in keyof Shape]: Key extends keyof Slice ? NonNullable<Slice[Key]> : object;
}>;
export {};
