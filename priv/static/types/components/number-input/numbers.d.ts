import { type Decimal } from "../../shared/decimals";
import { type Localized } from "../../shared/locale";
/** The options that say how a number is written. */
export interface Notation extends Localized {
    formatOptions?: object;
}
/** `format-options`, with keys in any case. */
export declare function formatOf(options: Notation): Intl.NumberFormatOptions;
/** The number with no more digits than `format-options` allows. */
export declare const roundNumber: (number: Decimal, options: Notation) => Decimal;
/** Shows a number as `format-options` says, but with more digits if it has them. */
export declare function showNumber(number: Decimal, options: Notation): string;
/** Reads a number in the locale's notation. Gives nothing rather than guess. */
export declare function readNumber(typed: string, options: Notation): Decimal | undefined;
