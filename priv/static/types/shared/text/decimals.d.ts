/**
 * An exact number in plain notation, with no needless zero: `"-1234.5"`. Equal numbers are equal
 * strings. A float would change the digits of a long one, and make 0.1 + 0.2 more than 0.3.
 */
export type Decimal = string;
/** Reads a number as programs write it, such as `1.50` or `1.0e-7`, times ten to `power`. */
export declare function toDecimal(raw: unknown, power?: number): Decimal | undefined;
export declare const isLess: (a: Decimal, b: Decimal) => boolean;
/** Adds `step` so many times. A sum that has too many digits gives the number back as it was. */
export declare const addSteps: (number: Decimal, step: Decimal, times: number) => Decimal;
