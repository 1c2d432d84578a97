import type { Decimal } from "../../shared/text/decimals";
import type { Notation } from "./notation";
/** The number with no more digits than the format allows. */
export declare function roundNumber(number: Decimal, { format }: Notation): Decimal;
/** Shows a number as the format says, or more plainly if that text would not read back. */
export declare function showNumber(number: Decimal, notation: Notation): string;
/** Shows both marks, to a user who has mixed them up. */
export declare const exampleOf: ({ locale, format }: Notation) => string;
