import type { Decimal } from "../../shared/text/decimals";
import { type Localized } from "../../shared/text/locale";
/** The options that say how a number is written. */
export interface Formatted extends Localized {
    formatOptions?: object;
}
/** How a control writes its number. */
export interface Notation {
    locale: string;
    format: Intl.NumberFormatOptions;
}
/** `format-options` may have its keys in any case. */
export declare function notationOf(options: Formatted): Notation;
/** The separators between digits. */
export interface Marks {
    decimal: string;
    group?: string;
    /** The sizes of the last group and of those before it. */
    sizes?: [last: number, others: number];
}
/** The currency, unit or percent sign that stands before and after the digits. */
export type Label = [before: string, after: string];
/** What `Intl` writes in a notation, besides digits and signs, in plain characters. */
interface Symbols {
    marks: Marks[];
    labels: Label[];
    /** Arabic and Hebrew say one or two of a unit with no digit. */
    words: Map<string, Decimal>;
}
export declare function symbolsOf(notation: Notation): Symbols;
export {};
