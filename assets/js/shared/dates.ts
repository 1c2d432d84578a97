import { CalendarDate, type DateValue, parseDate } from "@internationalized/date";
import { fold } from "./locale";

const formatter = (locale: string, options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(locale, {
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
    ...options,
  });

const numeric = (locale: string) =>
  formatter(locale, { day: "2-digit", month: "2-digit", year: "numeric" });

export const showDate = (date: DateValue | undefined, locale: string): string =>
  date ? numeric(locale).format(date.toDate("UTC")) : "";

/** The date at the start of an ISO 8601 text, if there is one. */
export function isoDate(text: unknown): CalendarDate | undefined {
  try {
    return parseDate(String(text).slice(0, 10));
  } catch {
    return undefined;
  }
}

/**
 * Reads a date as people type it: in the locale's order, year first, or with the month's name.
 * One that does not exist, or lacks a part, gives nothing; it is never moved to a nearby day.
 */
export function readDate(typed: string, locale: string): CalendarDate | undefined {
  // Arabic and Persian digits end in the same four bits as their value.
  const text = fold(typed).replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 15));
  const numbers = text.match(/\d+/g) ?? [];
  const named = numbers.length === 2 ? monthNamed(text, locale) : undefined;
  if (numbers.length !== (named ? 2 : 3)) return undefined;

  const usual = numeric(locale)
    .formatToParts(0)
    .map(({ type }) => type as string);
  const isYearFirst = (numbers[0]?.length ?? 0) === 4;
  const order = (isYearFirst ? ["year", "month", "day"] : usual).filter(
    (type) => type === "year" || type === "day" || (type === "month" && !named),
  );
  const field = (type: string) => numbers[order.indexOf(type)] ?? "";
  if (!/^(\d\d){1,2}$/.test(field("year"))) return undefined;

  const [month, day] = [named ?? Number(field("month")), Number(field("day"))];
  const date = new CalendarDate(fullYear(field("year")), month, day);
  return date.month === month && date.day === day ? date : undefined;
}

/** Two digits mean the year that is at most 20 years ahead. */
function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  const latest = new Date().getFullYear() + 20;
  return latest - ((latest - Number(digits)) % 100);
}

function monthNamed(text: string, locale: string): number | undefined {
  const words = text.match(/\p{L}{3,}/gu) ?? [];
  const months = [...Array(12).keys()].filter((month) => {
    const parts = formatter(locale, { day: "numeric", month: "long" }).formatToParts(
      Date.UTC(2000, month),
    );
    const name = fold(parts.find(({ type }) => type === "month")?.value ?? "");
    return words.some((word) => name.startsWith(word));
  });
  return months.length === 1 ? (months[0] as number) + 1 : undefined;
}
