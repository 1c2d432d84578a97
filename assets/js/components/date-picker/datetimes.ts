import {
  type CalendarDate,
  type DateValue,
  parseAbsolute,
  parseDateTime,
  toCalendarDate,
  type ZonedDateTime,
} from "@internationalized/date";
import { isoDate } from "./dates";

// A calendar knows only days, but the server's value may be an ISO 8601 date with a time.

/** The moment on a zone's clocks. A text with no offset names no moment. */
export function inZone(text: string, timeZone: string | undefined): ZonedDateTime | undefined {
  try {
    return timeZone ? parseAbsolute(text.replace(" ", "T"), timeZone) : undefined;
  } catch {
    return undefined;
  }
}

/** The day of an ISO text in `timeZone`, or else the day that it spells. */
export function dayOf(text: string, timeZone: string | undefined): CalendarDate | undefined {
  const moment = inZone(text, timeZone);
  return moment ? toCalendarDate(moment) : isoDate(text);
}

/** The ISO text on another day, with the same time on the clock, precision and offset. */
export function moveToDay(text: string, to: DateValue, timeZone: string | undefined): string {
  const moment = inZone(text, timeZone);
  if (!moment) return isoDate(text) ? `${to}${text.slice(10)}` : String(to);
  if (toCalendarDate(moment).compare(to) === 0) return text;

  const moved = moment.set({ year: to.year, month: to.month, day: to.day });
  const milliseconds = moved.toDate().getTime() - moment.toDate().getTime();
  const clock = parseDateTime(text.slice(0, 16).replace(" ", "T")).add({ milliseconds });
  return String(clock).slice(0, 16) + text.slice(16);
}
