import { type CalendarDateTime, type DateValue, Time, type ZonedDateTime } from "@internationalized/date";
import { type Clock } from "../../shared/dates/clock";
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
/**
 * A time on a day. Of one that the clocks show twice, this is the first, unless the second has the
 * offset of `like`. One that they skip moves on with them.
 */
export declare function onDay(day: DateValue, time: Time, options: Timing, like?: DateValue): Moment;
/** Reads the server's ISO text as Ecto would: one with no offset is in UTC, and a naive one has none. */
export declare function fromIso(text: string, options: Timing): DateValue | undefined;
export declare const toIso: (value: DateValue) => string;
/** A limit or a preset, which stays a day unless it has a time. */
export declare const dayOrMoment: (text: string, options: Timing) => DateValue | undefined;
/** `min` or `max`: a day, or else the nearest moment within it that the control can show. */
export declare function limitOf(key: "min" | "max", options: Timing): DateValue | undefined;
/** The limit that a value is beyond, if any. */
export declare function beyond(value: DateValue, options: Timing): {
    cause: "max" | "min";
    limit: DateValue;
} | undefined;
/** The time for a day that comes with none: the one that this end of the value last had. */
export declare const timeFor: (index: number, options: Timing, last?: DateValue) => Time;
/** The allowed moment that is nearest to one that the user has picked. */
export declare function withinLimits(moment: Moment, options: Timing): Moment;
/** A day from the calendar, with the time that this end of the value last had. */
export declare function withTime(day: DateValue, index: number, options: Timing, last?: DateValue): import("@internationalized/date").CalendarDate | CalendarDateTime | ZonedDateTime;
/** A time that the clocks show twice has its offset after it. */
export declare function show(value: DateValue | undefined, options: Timing): string;
/** The short name of the zone at a moment, such as "CEST". */
export declare function zoneName(at: Date, options: Timing): string;
/** The allowed times of a moment's day, `minutes` apart as they pass, and that moment among them. */
export declare function timesAround(value: Moment, minutes: number, options: Timing): Moment[];
