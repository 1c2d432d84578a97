import { type CalendarDate, type DateValue } from "@internationalized/date";
/** A date in numbers. The year has four digits, since two would be read as a recent one. */
export declare function showDate(date: DateValue | undefined, locale: string): string;
/** The date at the start of an ISO 8601 text, if there is one. */
export declare function isoDate(text: unknown): CalendarDate | undefined;
