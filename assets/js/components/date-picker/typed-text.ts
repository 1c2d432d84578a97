import {
  type DateValue,
  toCalendarDate,
  toCalendarDateTime,
  toTimeZone,
} from "@internationalized/date";
import { isRefusal, readText } from "../../shared/dates/read";
import { momentIn, momentsAt } from "../../shared/dates/zones";
import type { Refusal } from "../../shared/inputs/validity";
import { localeOf } from "../../shared/text/locale";
import { onDay, type Timing, timeFor, zoneOf } from "./moments";

/** Reads the text of the box `index`, whose value was `last`. */
export function read(
  text: string,
  index: number,
  options: Timing,
  last?: DateValue,
): DateValue | Refusal {
  const { type } = options;
  const timeZone = zoneOf(options) ?? options.timeZone;
  const holds = type ? "datetime" : "date";
  const said = readText(text, { locale: localeOf(options), holds, timeZone });
  if (isRefusal(said)) return said;

  const { date, time, zones } = said;
  if (!date) return { cause: "unreadable" };
  if (!time) return type ? onDay(date, timeFor(index, options, last), options, last) : date;

  const clock = toCalendarDateTime(date, time);
  if (!zones.length) {
    const zone = zoneOf(options);
    if (zone && !momentsAt(clock, zone).length) return { cause: "skipped" };
    return type ? onDay(date, time, options, last) : date;
  }

  const moment = momentIn(clock, zones);
  if (isRefusal(moment)) return moment;
  // With no zone of its own, a picker has no clocks to move the time to.
  if (!timeZone) return type ? { cause: "zoned" } : date;
  const local = toTimeZone(moment, timeZone);
  if (!type) return toCalendarDate(local);
  return type === "utc_datetime" ? local : toCalendarDateTime(local);
}

/** Reads several dates. A comma parts them too, unless it belongs to one, as in `Apr 3, 2027`. */
export function readList(text: string, options: Timing): (DateValue | Refusal)[] {
  const readEach = (texts: string[]) =>
    texts.filter((it) => it.trim()).map((it) => read(it, 0, options));
  return text.split(/[;；؛]/).flatMap((part) => {
    const days = readEach(part.split(/[,，،、]/));
    return days.some(isRefusal) ? readEach([part]) : days;
  });
}
