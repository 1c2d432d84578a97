import { CalendarDate, type DateValue } from "@internationalized/date";
export declare const showDate: (date: DateValue | undefined, locale: string) => string;
/** The date at the start of an ISO 8601 text, if there is one. */
export declare function isoDate(text: unknown): CalendarDate | undefined;
/**
 * Reads a date as people type it: in the locale's order, year first, with the month's name, or as
 * bare digits. Without a year, it is in this one. One that does not exist gives nothing; it is never
 * moved to a nearby day.
 */
export declare function readDate(typed: string, locale: string): CalendarDate | undefined;
