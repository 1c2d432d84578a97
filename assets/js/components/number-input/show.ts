import { NumberFormatter } from "@internationalized/number";
import type { Decimal } from "../../shared/text/decimals";
import type { Notation } from "./notation";
import { readNumber } from "./read";

type Format = Notation["format"];

/** The options that say what stands around the digits, without those that round them. */
function affixesOf(format: Format): Format {
  const entries = Object.entries(format);
  return Object.fromEntries(entries.filter(([key]) => !/Digits$|^rounding|^notation$/.test(key)));
}

/** Older browsers allow no more than 20, so more are asked for only when the number has them. */
const allDigitsOf = (number: Decimal) => ({
  maximumFractionDigits: Math.max(number.split(".")[1]?.length ?? 0, 20),
});

/** Only a currency rounds without being told to. */
const asAsked = (number: Decimal, format: Format): Format =>
  format.style === "currency" ? format : { ...allDigitsOf(number), ...format };

/** Given a string, `Intl` keeps every digit of it. */
const write = (number: Decimal, locale: string, format: Format) =>
  new NumberFormatter(locale, format).format(number as unknown as number);

/** The number with no more digits than the format allows. */
export function roundNumber(number: Decimal, { format }: Notation): Decimal {
  const signed: Format = { ...format, signDisplay: "auto", numberingSystem: "latn" };
  const text = write(number, "en", asAsked(number, signed));
  return readNumber(text, { locale: "en", format: signed }) ?? number;
}

/** Shows a number as the format says, or more plainly if that text would not read back. */
export function showNumber(number: Decimal, notation: Notation): string {
  const { locale, format } = notation;
  const whole = { ...affixesOf(format), ...allDigitsOf(number) };
  // Chromium writes a currency's name in among the digits in `en-IT`.
  const usual = { ...whole, signDisplay: undefined, currencyDisplay: undefined };
  for (const tried of [asAsked(number, format), whole, usual]) {
    const text = write(number, locale, tried);
    if (readNumber(text, notation) === number) return text;
  }
  const style = format.style === "percent" ? "percent" : "decimal";
  return write(number, locale, { style, numberingSystem: "latn", ...allDigitsOf(number) });
}

/** Shows both marks, to a user who has mixed them up. */
export const exampleOf = ({ locale, format }: Notation): string =>
  write("12345.6", locale, { numberingSystem: format.numberingSystem });
