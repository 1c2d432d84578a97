import {
  type CalendarDateTime,
  type DateValue,
  getLocalTimeZone,
  isSameDay,
  parseDateTime,
  Time,
  toCalendarDate,
  toCalendarDateTime,
  toTime,
  toTimeZone,
  toZoned,
  type ZonedDateTime,
} from "@internationalized/date";
import { asShown, type Clock, clockFormat, isoTime, showTime } from "../../shared/dates/clock";
import { momentsAt } from "../../shared/dates/zones";
import { localeOf } from "../../shared/text/locale";
import { isoDate, showDate } from "./dates";
import { dayOf, inZone } from "./datetimes";

// A picker with a `type` has a time of day. Its values are moments, and its calendar sees their days.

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

export const isMoment = (value: DateValue | undefined): value is Moment =>
  !!value && "hour" in value;

/** The zone whose clocks the user reads. A naive time is on no zone's. */
export const zoneOf = ({ type, timeZone }: Timing): string | undefined =>
  type === "utc_datetime" ? (timeZone ?? getLocalTimeZone()) : undefined;

/**
 * A time on a day. Of one that the clocks show twice, this is the first, unless the second has the
 * offset of `like`. One that they skip moves on with them.
 */
export function onDay(day: DateValue, time: Time, options: Timing, like?: DateValue): Moment {
  const clock = toCalendarDateTime(toCalendarDate(day), time);
  const zone = zoneOf(options);
  if (!zone) return clock;
  const later = toZoned(clock, zone, "later");
  return like && "offset" in like && like.offset === later.offset ? later : toZoned(clock, zone);
}

/** Reads the server's ISO text as Ecto would: one with no offset is in UTC, and a naive one has none. */
export function fromIso(text: string, options: Timing): DateValue | undefined {
  if (!options.type) return dayOf(text, options.timeZone);
  const [day, zone] = [isoDate(text), zoneOf(options)];
  const time = isoTime(/^.{11}([\d:]+)/.exec(text)?.[1]);
  if (!day || !time) return day && onDay(day, new Time(), options);
  const clock = parseDateTime(`${day}T${time}`);
  return zone ? (inZone(text, zone) ?? toTimeZone(toZoned(clock, "UTC"), zone)) : clock;
}

export const toIso = (value: DateValue): string =>
  "offset" in value ? value.toAbsoluteString().replace(".000", "") : String(value);

/** A limit or a preset, which stays a day unless it has a time. */
export const dayOrMoment = (text: string, options: Timing): DateValue | undefined =>
  text.length > 10 ? fromIso(text, options) : isoDate(text);

/** `min` or `max`: a day, or else the nearest moment within it that the control can show. */
export function limitOf(key: "min" | "max", options: Timing): DateValue | undefined {
  const limit = dayOrMoment(options[key] ?? "", options);
  if (!isMoment(limit)) return limit;
  const floor = onDay(limit, asShown(limit, options), options, limit);
  if (key === "max" || floor.compare(limit) === 0) return floor;
  return floor.add({ seconds: options.granularity === "second" ? 1 : 60 });
}

/** The limit that a value is beyond, if any. */
export function beyond(value: DateValue, options: Timing) {
  for (const cause of ["min", "max"] as const) {
    const limit = limitOf(cause, options);
    const order = limit && (isMoment(limit) ? value : toCalendarDate(value)).compare(limit);
    if (limit && order && order < 0 === (cause === "min")) return { cause, limit };
  }
  return undefined;
}

/** The time for a day that comes with none: the one that this end of the value last had. */
export const timeFor = (index: number, options: Timing, last?: DateValue): Time =>
  isMoment(last)
    ? asShown(last, options)
    : (isoTime(options.defaultTime?.[index] ?? options.defaultTime?.[0]) ?? new Time());

/** The allowed moment that is nearest to one that the user has picked. */
export function withinLimits(moment: Moment, options: Timing): Moment {
  const limit = beyond(moment, options)?.limit;
  if (!limit) return moment;
  return isMoment(limit) ? limit : onDay(limit, toTime(moment), options);
}

/** A day from the calendar, with the time that this end of the value last had. */
export function withTime(day: DateValue, index: number, options: Timing, last?: DateValue) {
  if (!options.type || isMoment(day)) return day;
  if (isMoment(last) && isSameDay(last, day)) return last;
  return withinLimits(onDay(day, timeFor(index, options, last), options, last), options);
}

/** A time that the clocks show twice has its offset after it. */
export function show(value: DateValue | undefined, options: Timing): string {
  const date = showDate(value && toCalendarDate(value), localeOf(options));
  if (!isMoment(value)) return date;
  const text = `${date} ${showTime(value, clockFormat(options))}`;
  const isTwice = "offset" in value && momentsAt(toCalendarDateTime(value), value.timeZone)[1];
  return isTwice ? `${text} UTC${/[+-][\d:]+(?=\[)/.exec(String(value))}` : text;
}

/** The short name of the zone at a moment, such as "CEST". */
export function zoneName(at: Date, options: Timing): string {
  const how = { timeZone: zoneOf(options), timeZoneName: "short" } as const;
  const parts = new Intl.DateTimeFormat(localeOf(options), how).formatToParts(at);
  return parts.find(({ type }) => type === "timeZoneName")?.value ?? "";
}

/** The allowed times of a moment's day, `minutes` apart as they pass, and that moment among them. */
export function timesAround(value: Moment, minutes: number, options: Timing): Moment[] {
  const times = [value];
  let time = onDay(value, new Time(), options);
  for (; isSameDay(time, value); time = time.add({ minutes })) {
    if (time.compare(value) !== 0 && !beyond(time, options)) times.push(time);
  }
  return times.sort((a, b) => a.compare(b));
}
