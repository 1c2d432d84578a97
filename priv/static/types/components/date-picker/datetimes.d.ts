import { type CalendarDate, type DateValue, type ZonedDateTime } from "@internationalized/date";
/** The moment on a zone's clocks. A text with no offset names no moment. */
export declare function inZone(text: string, timeZone: string | undefined): ZonedDateTime | undefined;
/** The day of an ISO text in `timeZone`, or else the day that it spells. */
export declare function dayOf(text: string, timeZone: string | undefined): CalendarDate | undefined;
/** The ISO text on another day, with the same time on the clock, precision and offset. */
export declare function moveToDay(text: string, to: DateValue, timeZone: string | undefined): string;
