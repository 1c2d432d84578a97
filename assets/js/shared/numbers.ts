import { NumberParser } from "@internationalized/number";
import type { Json } from "salad_ui";
import { localeOf } from "./locale";

/** `format-options`, with keys in any case. By default no digit is rounded away. */
export function formatOf(options: Json): Intl.NumberFormatOptions {
  const given = Object.entries(options.formatOptions ?? {}).map(([key, value]) => [
    key.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  const format = Object.fromEntries(given);
  return format.style === "currency" ? format : { maximumFractionDigits: 15, ...format };
}

export const showNumber = (value: number, options: Json): string =>
  Number.isNaN(value)
    ? ""
    : new Intl.NumberFormat(localeOf(options), formatOf(options)).format(value);

/** A number as Ecto casts it, whatever the locale. */
export const plainNumber = (value: number): string =>
  Number.isNaN(value)
    ? ""
    : value.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: 20 });

/**
 * Reads a number in the locale's notation. Gives NaN rather than guess: the parser alone drops any
 * group separator, and would read a German `1.5` as 15.
 */
export function readNumber(typed: string, options: Json): number {
  const text = typed.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).trim();
  const locale = localeOf(options);
  const parts = new Intl.NumberFormat(locale).formatToParts(11111.1);
  const [group = "", decimal = "."] = ["group", "decimal"].map(
    (type) => parts.find((part) => part.type === type)?.value,
  );

  const [whole = "", fraction = ""] = text.replace(/^[^\p{Nd}.,]+|\P{Nd}+$/gu, "").split(decimal);
  const groups = group.trim() ? whole.split(group) : whole.split(/\s/);
  const isGrouped = (digits: string, index: number) =>
    index === groups.length - 1
      ? digits.length === 3
      : index
        ? /^..?.$/.test(digits)
        : /^[^0].{0,2}$/.test(digits);
  if ((groups.length > 1 && !groups.every(isGrouped)) || /\P{Nd}/u.test(fraction))
    return Number.NaN;
  // A float holds no more than this.
  if (
    `${whole}${fraction.replace(/0+$/, "")}`.replace(/\P{Nd}/gu, "").replace(/^0+/, "").length > 15
  )
    return Number.NaN;

  return new NumberParser(locale, { ...formatOf(options), useGrouping: true }).parse(text);
}
