import { NumberFormatter, NumberParser } from "@internationalized/number";
import { type Decimal, toDecimal } from "../../shared/decimals";
import { type Localized, localeOf } from "../../shared/locale";

/** The options that say how a number is written. */
export interface Notation extends Localized {
  formatOptions?: object;
}

const DIGIT = "[\\p{Nd}〇一二三四五六七八九]";
const DIGITS = new RegExp(DIGIT, "gu");

/** From the first digit to the last, with a separator at either end, but not the dot of `kr.`. */
const FIGURE = new RegExp(`(?:(?<!\\p{L})[.,٫])?${DIGIT}(?:.*${DIGIT})?[.,٫]?`, "u");

/** `format-options`, with keys in any case. */
export function formatOf(options: Notation): Intl.NumberFormatOptions {
  const given = Object.entries(options.formatOptions ?? {}).map(([key, value]) => [
    key.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  return Object.fromEntries(given);
}

/** The options that say what stands around the digits, without those that round them. */
function affixesOf(options: Notation): Intl.NumberFormatOptions {
  const entries = Object.entries(formatOf(options));
  return Object.fromEntries(entries.filter(([key]) => !/Digits$|^rounding|^notation$/.test(key)));
}

/** Older browsers allow no more than 20, so more are asked for only when the number has them. */
const allDigitsOf = (number: Decimal) => ({
  maximumFractionDigits: Math.max(number.split(".")[1]?.length ?? 0, 20),
});

/** Given a string, `Intl` keeps every digit of it. */
const format = (number: Decimal, options: Notation, how: Intl.NumberFormatOptions) =>
  new NumberFormatter(localeOf(options), how).format(number as unknown as number);

/** Only a currency rounds without being told to. */
function formatAsAsked(number: Decimal, options: Notation): string {
  const how = formatOf(options);
  return format(
    number,
    options,
    how.style === "currency" ? how : { ...allDigitsOf(number), ...how },
  );
}

/** The number with no more digits than `format-options` allows. */
export const roundNumber = (number: Decimal, options: Notation): Decimal =>
  readNumber(formatAsAsked(number, options), options) ?? number;

/** Shows a number as `format-options` says, but with more digits if it has them. */
export function showNumber(number: Decimal, options: Notation): string {
  const usual = formatAsAsked(number, options);
  if (readNumber(usual, options) === number) return usual;
  return format(number, options, { ...affixesOf(options), ...allDigitsOf(number) });
}

/** Reads a number in the locale's notation. Gives nothing rather than guess. */
export function readNumber(typed: string, options: Notation): Decimal | undefined {
  const text = typed.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).replace(/[−–]/g, "-");
  const figure = FIGURE.exec(text)?.[0];
  const locale = localeOf(options);
  if (!figure) {
    // Arabic says one or two of a unit with no digit.
    const affixes = affixesOf(options);
    const isUnit = affixes.style === "unit";
    return isUnit ? toDecimal(new NumberParser(locale, affixes).parse(text)) : undefined;
  }

  const parser = new NumberParser(locale, { numberingSystem: formatOf(options).numberingSystem });
  const numberingSystem = parser.getNumberingSystem(figure.match(DIGITS)?.[0] ?? "");
  const affixes = { ...affixesOf(options), numberingSystem, useGrouping: true };
  const latin = figure.replace(DIGITS, (digit) => String(parser.parse(digit)));
  const size = readFigure(latin, locale, affixes);

  // The parser knows every sign, unit and currency, but gives a float. So it reads the text with a
  // 1 in place of the figure, and its answer says what to multiply the figure by.
  const one = new NumberFormatter(locale, { numberingSystem }).format(1);
  const factor = readAffixes(text.replace(figure, one), locale, affixes);
  if (!size || !factor) return undefined;
  return toDecimal(`${factor < 0 ? "-" : ""}${size}`, affixes.style === "percent" ? -2 : 0);
}

/** A group separator counts only in its place, so that a German `1.5` is not read as 15. */
function readFigure(figure: string, locale: string, affixes: Intl.NumberFormatOptions) {
  const sample = new NumberFormatter(locale, { ...affixes, minimumFractionDigits: 1 });
  const symbol = (type: string) =>
    sample.formatToParts(11111).find((it) => it.type === type)?.value;
  const [group = "", decimal = "."] = [symbol("group"), symbol("decimal")];

  // An Arabic keyboard has no key for its decimal separator.
  const text = decimal === "٫" ? figure.replace(/[,،]/, decimal) : figure;
  const [, mantissa = "", exponent = ""] = /^(.*?)(e[+-]?\d+)?$/i.exec(text) ?? [];
  const [whole = "", fraction = "", ...more] = mantissa.split(decimal);
  const grouped = whole.replaceAll(group || " ", " ").replace(/[\s'’]/g, " ");
  const isWhole = /^(\d*|[1-9]\d{0,2}( \d{2,3})* \d{3})$/.test(grouped);
  if (!isWhole || more.length || /\D/.test(fraction)) return undefined;
  return `${grouped.replaceAll(" ", "")}.${fraction}${exponent}`;
}

/** A currency may be written in any of its ways. A field with none of its own takes any sign. */
function readAffixes(text: string, locale: string, affixes: Intl.NumberFormatOptions) {
  const { style = "decimal", currencyDisplay } = affixes;
  const bare = style === "decimal" ? text.replace(/\p{Sc}/u, "") : text;
  return ([currencyDisplay, "symbol", "narrowSymbol", "code"] as const)
    .slice(0, style === "currency" ? undefined : 1)
    .map((currencyDisplay) => new NumberParser(locale, { ...affixes, currencyDisplay }).parse(bare))
    .find((factor) => Math.abs(factor) === (style === "percent" ? 0.01 : 1));
}
