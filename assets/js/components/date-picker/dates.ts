import { type CalendarDate, type DateValue, parseDate } from "@internationalized/date";
import { layoutOf } from "../../shared/dates/date";
import { gregorian, NUMERIC, remembered } from "../../shared/dates/formats";

/**
 * There is none where the text would not read back. Year, day and month, as in Kyrgyz, look like
 * ISO 8601. Kashmiri has both the day and the month first, with the same sign.
 */
const formatFor = remembered((locale: string) => {
  const [own, short] = [layoutOf(locale, NUMERIC), layoutOf(locale, { dateStyle: "short" })];
  const hasBoth = own.sign === short.sign && `${[own.order, short.order].sort()}` === "dmy,mdy";
  return own.order === "ydm" || hasBoth ? undefined : gregorian(locale, NUMERIC);
});

/** A date in numbers. The year has four digits, since two would be read as a recent one. */
export function showDate(date: DateValue | undefined, locale: string): string {
  const format = formatFor(locale);
  if (!date || !format) return String(date ?? "");
  return format
    .formatToParts(date.toDate("UTC"))
    .map(({ type, value }) => (type === "year" ? value.padStart(4, "0") : value))
    .join("");
}

/** The date at the start of an ISO 8601 text, if there is one. */
export function isoDate(text: unknown): CalendarDate | undefined {
  try {
    return parseDate(String(text).slice(0, 10));
  } catch {
    return undefined;
  }
}
