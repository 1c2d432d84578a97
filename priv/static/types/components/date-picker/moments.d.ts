import { type CalendarDateTime, type DateValue, type ZonedDateTime } from "@internationalized/date";
import type { Refusal } from "../../shared/refusals";
import { type Clock } from "../../shared/times";
export interface Timing extends Clock {
    type?: "naive_datetime" | "utc_datetime";
    timeZone?: string;
    /** ISO 8601 dates, with or without a time. */
    min?: string;
    max?: string;
    /** The ISO 8601 time of a first pick, for each end of a range. */
    defaultTime?: string[];
}
export type Moment = CalendarDateTime | ZonedDateTime;
export declare const isMoment: (value: DateValue | undefined) => value is Moment;
/** The zone whose clocks the user reads. A naive time is on no zone's. */
export declare const zoneOf: ({ type, timeZone }: Timing) => string | undefined;
/** Reads the server's ISO text as Ecto would: one with no offset is in UTC, and a naive one has none. */
export declare function fromIso(text: string, options: Timing): DateValue | undefined;
export declare const toIso: (value: DateValue) => string;
/** `min` or `max`: a day, or else the nearest moment within it that the control can show. */
export declare function limitOf(key: "min" | "max", options: Timing): DateValue | undefined;
/** The limit that a value is beyond, if any. */
export declare function beyond(value: DateValue, options: Timing): {
    cause: "max" | "min";
    limit: DateValue;
} | undefined;
/** A day from the calendar, with the time that this end of the value last had. */
export declare function withTime(day: DateValue, index: number, options: Timing, last?: DateValue): import("@internationalized/date").CalendarDate | CalendarDateTime | ZonedDateTime;
export declare function show(value: DateValue | undefined, options: Timing): string;
/** Reads typed text. A date with no time gets the one that this end of the value last had. */
export declare function read(text: string, index: number, options: Timing, last?: DateValue): DateValue | Refusal;
/** The short name of the zone at a moment, such as "CEST". */
export declare function zoneName(at: Date, options: Timing): string;
/** The allowed times of a moment's day, `minutes` apart as they pass, and that moment among them. */
export declare function timesAround(value: Moment, minutes: number, options: Timing): Moment[];
