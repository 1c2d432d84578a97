import { type Localized } from "./locale";
/** Each form of a plural message, with some numbers that take it. */
type Forms = Record<string, number[]>;
type Values = Record<string, string | number>;
/** What `SaladUI.Text.translate_script/2` sends. */
export interface Translated extends Localized {
    /** Translations by their English text. A message that is not here stays English. */
    translated?: Record<string, string | Forms>;
}
/** Fills the placeholders of a text, such as `%{name}`. Unknown ones stay. */
export declare const fill: (text: string, values: Values) => string;
/** A message in the app's language. The component lists it in `translate_script`. */
export declare function t(options: Translated, message: string, values?: Values): string;
/** A message in the form that `count` calls for, which also fills `%{count}`. */
export declare function tPlural(options: Translated, one: string, other: string, count: number, values?: Values): string;
export {};
