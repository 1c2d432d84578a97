import { CalendarDate } from "@internationalized/date";
import type { Refusal } from "../inputs/validity";
import { type Token } from "./tokens";
/** How the locale writes a date: the order, and the sign after its first field. */
export declare function layoutOf(locale: string, options: Intl.DateTimeFormatOptions): {
    order: string;
    sign: string | undefined;
};
/**
 * Each date that the tokens may be. One that does not exist is never moved to a nearby day, and
 * one with no year is in this one.
 */
export declare function toDates(tokens: Token[], locale: string): (CalendarDate | Refusal)[];
