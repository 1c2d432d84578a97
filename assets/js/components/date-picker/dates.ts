import { CalendarDate, type DateValue, parseDate } from "@internationalized/date";
import { fold, withLatinDigits } from "../../shared/locale";

const YEAR_FIRST = ["year", "month", "day"];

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
 * Reads a date as people type it: in the locale's order, year first, with the month's name, or as
 * bare digits. Without a year, it is in this one. One that does not exist gives nothing; it is never
 * moved to a nearby day.
 */
export function readDate(typed: string, locale: string): CalendarDate | undefined {
  const text = withLatinDigits(fold(typed));
  const usual = numeric(locale)
    .formatToParts(0)
    .map(({ type }) => type as string)
    .filter((type) => YEAR_FIRST.includes(type));
  if (/^(\d{6}|\d{8})$/.test(text)) return readDigits(text, usual);

  const numbers = text.match(/\d+/g) ?? [];
  const named = numbers.length < 3 ? monthNamed(text, locale) : undefined;
  const hasYear = numbers.length === (named ? 2 : 3);
  const order = (numbers[0]?.length === 4 ? YEAR_FIRST : usual).filter(
    (type) => (type !== "year" || hasYear) && (type !== "month" || !named),
  );
  // A word that is no month's name may be a misspelled one, so the numbers are not day and month.
  if (numbers.length !== order.length || (!hasYear && !named && /\p{L}{3}/u.test(text)))
    return undefined;

  const field = (type: string) => numbers[order.indexOf(type)];
  const year = field("year") ?? String(new Date().getFullYear());
  return existing(year, named ?? Number(field("month")), Number(field("day")));
}

/** No month is 19, 20 or 21, so with a year of those centuries only one order fits eight digits. */
function readDigits(digits: string, usual: string[]): CalendarDate | undefined {
  const year = digits.length === 8 ? "(?:19|20|21)\\d\\d" : "\\d\\d";
  return (digits.length === 8 ? [usual, YEAR_FIRST] : [usual])
    .map((order) => order.map((type) => `(?<${type}>${type === "year" ? year : "\\d\\d"})`))
    .map((fields) => new RegExp(`^${fields.join("")}$`).exec(digits)?.groups)
    .map((found) => found && existing(found.year ?? "", Number(found.month), Number(found.day)))
    .find(Boolean);
}

function existing(year: string, month: number, day: number): CalendarDate | undefined {
  if (!/^(\d\d){1,2}$/.test(year)) return undefined;
  const date = new CalendarDate(fullYear(year), month, day);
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
