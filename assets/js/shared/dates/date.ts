import { CalendarDate, getDayOfWeek } from "@internationalized/date";
import type { Refusal } from "../inputs/validity";
import { gregorian, NUMERIC, remembered } from "./formats";
import { ofKind, shapeOf, type Token } from "./tokens";

/** The order of a date's fields, such as "dmy". */
type Order = string;

const GAP = "[ ydfWB]*(?:[./-][ fWB]*)?(?:,[ fWB]*)*";
const DATE = new RegExp(`^[ ,ofW]*(?:[68]|[124M](?:${GAP}[124M]){1,2})(?: ?[yd]|-f)?[ ,.fW]*$`);
const MODERN_YEAR = /^(?:19|20|21)\d\d$/;
const BUDDHIST_YEARS_AHEAD = 543;

/** How the locale writes a date: the order, and the sign after its first field. */
export function layoutOf(locale: string, options: Intl.DateTimeFormatOptions) {
  const parts = gregorian(locale, options).formatToParts(0);
  const fields = parts.filter(({ type }) => /^(year|month|day)$/.test(type));
  const sign = parts[parts.indexOf(fields[0] as Intl.DateTimeFormatPart) + 1]?.value ?? "";
  return { order: fields.map(({ type }) => type[0]).join(""), sign: /[./-]/.exec(sign)?.[0] };
}

const habitsOf = remembered((locale: string) => {
  const own = new Intl.DateTimeFormat(locale, { year: "numeric", numberingSystem: "latn" });
  return {
    shown: layoutOf(locale, NUMERIC),
    short: layoutOf(locale, { dateStyle: "short" }),
    long: layoutOf(locale, { dateStyle: "long" }),
    yearless: layoutOf(locale, { day: "numeric", month: "numeric" }),
    calendar: own.resolvedOptions().calendar,
    thisYear: Number(/\d+/.exec(own.format())?.[0]),
  };
});

/** The orders that a person of the locale may mean by numbers alone. */
function numericOrders(shape: string, locale: string): Order[] {
  const { shown, short, yearless } = habitsOf(locale);
  const lengths = shape.replace(/\D/g, "");
  if (lengths.startsWith("4")) return ["ymd"];

  const layouts =
    lengths.length === 2
      ? [yearless, { ...shown, order: shown.order.replace("y", "") }]
      : [shown, short].filter(({ order }) => !lengths.endsWith("4") || order.endsWith("y"));
  const alike = layouts.filter(({ sign }) => sign && shape.includes(sign));
  const orders = (alike.length ? alike : layouts).map(({ order }) => order);
  return orders.length ? orders : ["dmy", "mdy"];
}

/** The orders beside a month's name. Where the year comes first, `03-Apr-27` may be either. */
function namedOrders(shape: string, locale: string): Order[] {
  const fields = shape.replace(/[^\dM]/g, "");
  const place = (order: Order) => {
    const rest = [...order];
    return fields.replace(/./g, (kind) => (kind === "M" ? "m" : (rest.shift() ?? "?")));
  };
  if (fields.length === 2) return [place("d")];
  const mayLead = /4|y/.test(shape) || habitsOf(locale).long.order.startsWith("y");
  return (mayLead ? ["dy", "yd"] : ["dy"]).map(place).filter((order) => order[1] !== "y");
}

/** Whether signs join the numbers as in one date, and not as in `Apr 3-15` or `4/3 14`. */
function isOneDate(tokens: Token[], locale: string): boolean {
  const shape = shapeOf(tokens);
  const [first = "", second] = shape.split(/[\dM]/).slice(1, -1);
  if (second === undefined) return shape.includes("M") || !/[a-zW]/.test(first);
  if (first.trim() === second.trim()) return true;
  if (shape.includes("M")) return /4/.test(shape) || !/\d ?[/-] ?\d|\d\.\d/.test(shape);
  const isNordic = first + second === "/-" && habitsOf(locale).yearless.order === "dm";
  return isNordic || tokens.some(({ digits = "" }) => MODERN_YEAR.test(digits));
}

/** Two digits mean the year that is at most 20 years ahead. */
function toYear(digits: string | undefined, isBuddhist: boolean, locale: string): number | Refusal {
  const { calendar, thisYear } = habitsOf(locale);
  const [now, year] = [new Date().getFullYear(), Number(digits)];
  if (!digits) return isBuddhist ? { cause: "unreadable" } : now;
  const isShort = digits.length === 2;
  const isOwn = thisYear !== now && (isShort || Math.abs(year - thisYear) < 200);
  if (!isOwn && !isBuddhist) return isShort ? now + 20 - ((now + 20 - year) % 100) : year;
  const converts = !isShort && (isBuddhist || calendar === "buddhist");
  return converts ? year - BUDDHIST_YEARS_AHEAD : { cause: "calendar" };
}

/** The fields of `03042026`. No month is 19, 20 or 21, so eight digits fit only one order. */
function splitDigits(digits: string, locale: string): Record<string, string>[] {
  const { order } = habitsOf(locale).shown;
  const year = digits.length === 8 ? "(?:19|20|21)\\d\\d" : "\\d\\d";
  return (digits.length === 8 ? [order, "ymd"] : [order]).flatMap((it) => {
    const pattern = it.replace(/./g, (field) => `(?<${field}>${field === "y" ? year : "\\d\\d"})`);
    const fields = new RegExp(`^${pattern}$`).exec(digits)?.groups;
    return fields ? [fields] : [];
  });
}

/** Each way to take the tokens for a year, a month and a day that agrees with the units after them. */
function fieldsOf(tokens: Token[], locale: string): Record<string, string>[] {
  const shape = shapeOf(tokens);
  const fields = ofKind(tokens, /[\dM]/).map(({ digits, value }) => digits ?? String(value));
  if (fields.length === 1) return /[yd]/.test(shape) ? [] : splitDigits(fields[0] ?? "", locale);

  const units = [...shape.matchAll(/[\dM] ?([yd])?/g)].map((found) => found[1]);
  return (shape.includes("M") ? namedOrders : numericOrders)(shape, locale)
    .filter((order) => order.length === fields.length)
    .filter((order) => units.every((unit, at) => !unit || unit === order[at]))
    .map((order) => Object.fromEntries(fields.map((field, at) => [order[at], field])));
}

/**
 * Each date that the tokens may be. One that does not exist is never moved to a nearby day, and
 * one with no year is in this one.
 */
export function toDates(tokens: Token[], locale: string): (CalendarDate | Refusal)[] {
  const shape = shapeOf(tokens);
  if (!DATE.test(shape) || /M.*M|W.*W|(?<!\d ?)[yd]/.test(shape) || !isOneDate(tokens, locale))
    return [];
  const [weekday, onlyDay] = [/W/, /d/].map((kind) => ofKind(tokens, kind)[0]?.value);

  return fieldsOf(tokens, locale).flatMap<CalendarDate | Refusal>(({ y, m, d }) => {
    if (!/^(?:\d\d){0,2} \d\d? \d\d?$/.test(`${y ?? ""} ${m} ${d}`)) return [];
    if (onlyDay && onlyDay !== Number(d)) return [];
    const year = toYear(y, shape.includes("B"), locale);
    if (typeof year !== "number") return year;
    const date = new CalendarDate(year, Number(m), Number(d));
    if (date.year !== year || date.month !== Number(m) || date.day !== Number(d)) return [];
    const isThatDay = weekday === undefined || weekday === getDayOfWeek(date, "en-US", "sun");
    return isThatDay ? date : { cause: "weekday" };
  });
}
