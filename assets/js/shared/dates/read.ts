import type { CalendarDate, Time } from "@internationalized/date";
import type { Refusal } from "../inputs/validity";
import { clockFormat } from "./clock";
import { toDates } from "./date";
import { readingsOf } from "./lexer";
import { type Place, placesOfTime, toTime } from "./time";
import { ofKind, shapeOf, type Token, type Zone } from "./tokens";
import { wordsOf } from "./words";
import { zoneWordsOf } from "./zones";

// The one reader of dates and times. It tries every way to read a text, each of which must account
// for all of it, and gives a result only if they agree.

export interface Reader {
  locale: string;
  /** What the control holds. The text may say more, and a `datetime` needs no time. */
  holds: "date" | "datetime" | "time";
  /** The zone whose clocks the control shows. Its names are never ambiguous. */
  timeZone?: string;
}

/** All that a text says. */
export interface Said {
  date?: CalendarDate;
  time?: Time;
  zones: Zone[];
}

type Result = Said | Refusal;

export const isRefusal = (result: object): result is Refusal => "cause" in result;

/** The tokens around a time, if they are in one piece, or as C's `Apr 3 14:30:00 2027` has them. */
function restOf({ before, after }: Place): Token[] | undefined {
  const around = `${shapeOf(before)}|${shapeOf(after)}`;
  if (/[\dM].*\|.*[\dM]/.test(around) && !/M [12] \| 4$/.test(around)) return undefined;
  // In "Apr 3 10-11 pm" the dash makes a range.
  if (/M/.test(around) && !/4/.test(around) && /- ?\||\| ?-/.test(around)) return undefined;
  const head = shapeOf(before).replace(/ ?[:-] ?$/, "").length;
  const tail = /^ - /.test(shapeOf(after)) ? 2 : 0;
  return [...before.slice(0, head), { kind: " " }, ...after.slice(tail)];
}

/** Numbers such as `14.30`, `930` and `14` are a time only where nothing else can be. */
function standsForTime(place: Place, { holds }: Reader): boolean {
  const [before = "", time = "", after = ""] = [place.before, place.tokens, place.after].map(
    shapeOf,
  );
  if (/[:hauPpN]/.test(time)) return true;
  if (!/^[ .]*$/.test(after) || !/(?:^| )$/.test(before)) return false;
  const hasYear = /(?:[\dM].*){3}|[68]/.test(before);
  if (holds === "time" && !before) return true;
  const hasMinutes = time.includes(".");
  return holds === "datetime" ? hasYear || hasMinutes : hasYear && hasMinutes;
}

function withTimeAt(place: Place, reader: Reader): Result[] {
  const rest = restOf(place);
  if (!rest || !standsForTime(place, reader)) return [];
  const isAlone = reader.holds === "time" && /^[ .]*$/.test(shapeOf(rest));
  const time = toTime(place.tokens);
  const zones = ofKind(place.tokens, /Z/).map(({ zone }) => zone ?? {});
  return (isAlone ? [undefined] : toDates(rest, reader.locale)).map((date) => {
    if (date && isRefusal(date)) return date;
    return time ? { date, time, zones } : { cause: "time" };
  });
}

/** Whether a time input takes numbers that are also a date. `03.04.27` is a time only in Finland and the like. */
const isTimeFirst = (tokens: Token[], locale: string) =>
  /^\d(?:\.2)?$/.test(shapeOf(tokens)) ||
  (/^\d\.2\.2$/.test(shapeOf(tokens)) && /\d\.\d/.test(clockFormat({ locale }).format(0)));

function resultsOf(tokens: Token[], reader: Reader): Result[] {
  const { holds, locale } = reader;
  const dates = holds === "time" && isTimeFirst(tokens, locale) ? [] : toDates(tokens, locale);
  if (!dates.length) return placesOfTime(tokens).flatMap((place) => withTimeAt(place, reader));
  return holds === "time"
    ? []
    : dates.map((date) => (isRefusal(date) ? date : { date, zones: [] }));
}

export function readText(text: string, reader: Reader): Result {
  const words = [wordsOf(reader.locale), zoneWordsOf(reader.locale, reader.timeZone ?? "")];
  const results = readingsOf(text, words).flatMap((tokens) => resultsOf(tokens, reader));
  const [first, ...others] = results.filter((result): result is Said => !isRefusal(result));
  if (!first) return results[0] ?? { cause: "unreadable" };
  const agrees = ({ date, time }: Said) => `${date} ${time}` === `${first.date} ${first.time}`;
  return others.every(agrees) ? first : { cause: "ambiguous" };
}
