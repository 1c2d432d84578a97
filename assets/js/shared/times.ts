import { parseTime, Time } from "@internationalized/date";
import { fold, type Localized, localeOf, withLatinDigits } from "./locale";

/** How a control shows a time of day. */
export interface Clock extends Localized {
  granularity?: "hour" | "minute" | "second";
  hourCycle?: 12 | 24;
}

/** Anything that has a time of day. */
export type TimeOfDay = Pick<Time, "hour" | "minute" | "second">;

/** Formats a `Date` whose time in UTC is the one on the clock. */
export const clockFormat = ({ granularity, hourCycle, ...options }: Clock) =>
  new Intl.DateTimeFormat(localeOf(options), {
    timeZone: "UTC",
    numberingSystem: "latn",
    hourCycle: hourCycle && (hourCycle === 12 ? "h12" : "h23"),
    hour: "2-digit",
    minute: granularity === "hour" ? undefined : "2-digit",
    second: granularity === "second" ? "2-digit" : undefined,
  });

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

/** What the locale calls the morning and the afternoon, each with its English. */
function periodsOf(locale: string): string[] {
  const format = new Intl.DateTimeFormat(locale, {
    timeZone: "UTC",
    hour: "numeric",
    hour12: true,
  });
  return ["a", "p"].map((letter, index) => {
    const parts = format.formatToParts(Date.UTC(2000, 0, 1, 9 + 12 * index));
    const own = fold(parts.find(({ type }) => type === "dayPeriod")?.value ?? letter);
    return `${own.replace(/[.\s]+/g, "[.\\s]*")}|${letter}(?:\\.?\\s?m\\.?)?`;
  });
}

/**
 * Finds a time as people type it: `14:30`, `2:30 pm`, `2pm` or `14h30`. Gives the rest of the text,
 * and the time unless no clock has it. With `isBare`, `14.30`, `1430` or `14` at the end counts too.
 */
export function findTime(typed: string, locale: string, isBare = false) {
  const text = withLatinDigits(fold(typed));
  const [am, pm] = periodsOf(locale);
  const period = `(?<!\\p{L})(?:${am}|${pm})(?!\\p{L})`;
  const [start, sign] = isBare ? ["(?<!\\S)", "\\.?"] : ["(?<![\\d:])", "(?::|\\s?h\\s?)"];
  const rest = `(?:${sign}(\\d\\d)(?:(?:${sign}|\\smin\\s)(\\d\\d)(?:\\ss\\b)?)?)`;
  const forms = isBare
    ? [`()${start}(\\d\\d?)${rest}?\\s*(${period})?$`]
    : [
        `(${period})?\\s*${start}(\\d\\d?)${rest}(?!\\d)\\s*(${period})?`,
        `()(?<!\\S)(\\d\\d?)(?:\\.(\\d\\d))?()\\s*(${period}|h\\b)`,
      ];
  const found = forms.map((form) => new RegExp(form, "u").exec(text)).find(Boolean);
  if (!found) return undefined;

  const [all, before, hours, minutes, seconds, after] = found;
  const half = [am, pm].findIndex((it) => new RegExp(`^(?:${it})$`).test(after || before || ""));
  const [hour = 0, minute = 0, second = 0] = [hours, minutes, seconds].map((it) => Number(it || 0));
  // "14:30 pm" says no more than "14:30", but "14:30 am" is a mistake.
  const exists = hour < (half === 0 ? 13 : 24) && minute < 60 && second < 60;
  const time = new Time(half < 0 ? hour : (hour % 12) + 12 * half, minute, second);
  return { time: exists ? time : undefined, rest: text.replace(all, " ").trim() };
}
