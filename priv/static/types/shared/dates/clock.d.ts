import { Time } from "@internationalized/date";
import { type Localized } from "../text/locale";
/** How a control shows a time of day. */
export interface Clock extends Localized {
    granularity?: "hour" | "minute" | "second";
    hourCycle?: 12 | 24;
}
/** Anything that has a time of day. */
export type TimeOfDay = Pick<Time, "hour" | "minute" | "second">;
/** Formats a `Date` whose time in UTC is the one on the clock. */
export declare const clockFormat: (clock: Clock) => Intl.DateTimeFormat;
export declare const showTime: ({ hour, minute, second }: TimeOfDay, format: Intl.DateTimeFormat) => string;
/** A time without the units that the control does not show. */
export declare const asShown: ({ hour, minute, second }: TimeOfDay, { granularity }: Clock) => Time;
/** The whole seconds of an ISO 8601 time, if the text is one. */
export declare function isoTime(text: unknown): Time | undefined;
