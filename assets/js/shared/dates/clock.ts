import { parseTime, Time } from "@internationalized/date";
import { type Localized, localeOf } from "../text/locale";
import { gregorian, remembered } from "./formats";

/** How a control shows a time of day. */
export interface Clock extends Localized {
  granularity?: "hour" | "minute" | "second";
  hourCycle?: 12 | 24;
}

/** Anything that has a time of day. */
export type TimeOfDay = Pick<Time, "hour" | "minute" | "second">;

const formatFor = remembered((locale: string, granularity?: string, hourCycle?: number) =>
  gregorian(locale, {
    hourCycle: hourCycle ? (hourCycle === 12 ? "h12" : "h23") : undefined,
    hour: "2-digit",
    minute: granularity === "hour" ? undefined : "2-digit",
    second: granularity === "second" ? "2-digit" : undefined,
  }),
);

/** Formats a `Date` whose time in UTC is the one on the clock. */
export const clockFormat = (clock: Clock) =>
  formatFor(localeOf(clock), clock.granularity, clock.hourCycle);

export const showTime = ({ hour, minute, second }: TimeOfDay, format: Intl.DateTimeFormat) =>
  format.format(Date.UTC(2000, 0, 1, hour, minute, second));

/** A time without the units that the control does not show. */
export const asShown = ({ hour, minute, second }: TimeOfDay, { granularity }: Clock): Time =>
  new Time(hour, granularity === "hour" ? 0 : minute, granularity === "second" ? second : 0);

/** The whole seconds of an ISO 8601 time, if the text is one. */
export function isoTime(text: unknown): Time | undefined {
  try {
    return parseTime(String(text).slice(0, 8));
  } catch {
    return undefined;
  }
}
