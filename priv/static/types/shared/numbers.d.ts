import type { Json } from "salad_ui";
/** `format-options`, with keys in any case. By default no digit is rounded away. */
export declare function formatOf(options: Json): Intl.NumberFormatOptions;
export declare const showNumber: (value: number, options: Json) => string;
/** A number as Ecto casts it, whatever the locale. */
export declare const plainNumber: (value: number) => string;
/**
 * Reads a number in the locale's notation. Gives NaN rather than guess: the parser alone drops any
 * group separator, and would read a German `1.5` as 15.
 */
export declare function readNumber(typed: string, options: Json): number;
