// Reads a number by a grammar that accounts for every character:
//
//   number = signs label signs figure signs label signs
//   figure = digits or groups, then a decimal mark and digits, then an exponent
//
// `Intl` supplies the labels and marks. The parser of `@internationalized/number` would drop spaces
// and group marks wherever they stand, and gives a float.

import { cleanText } from "../../shared/text/clean-text";
import { type Decimal, toDecimal } from "../../shared/text/decimals";
import { type Label, type Marks, type Notation, symbolsOf } from "./notation";

const LONGEST_TEXT = 2000;

/** The signs that may stand around a figure, `#`, and the one that they amount to. */
const SIGNS = new Map([
  ["#", "+"],
  ["+#", "+"],
  ["-#", "-"],
  ["#-", "-"],
  ["(#)", "-"],
]);

/** In no locale is one of these the decimal mark. */
const GROUP_MARKS = [" ", "'", "’", "٬"];

/** A cent is a hundredth, so its sign cannot be ignored. */
const CURRENCY_SIGN = /(?!¢)\p{Sc}/u;

/** The one answer that all the readings give. */
function agreed(readings: (string | undefined)[]): string | undefined {
  const [first, ...others] = new Set(readings.filter(Boolean));
  return others.length ? undefined : first;
}

function isGrouped(groups: string[], [last, others]: [number, number]): boolean {
  const pattern = `^[1-9]\\d{0,${others - 1}}( \\d{${others}})* \\d{${last}}$`;
  return groups.every((group) => /^\d+$/.test(group)) && new RegExp(pattern).test(groups.join(" "));
}

/** A group mark counts only in its place, so that a German `1.5` is not 15. */
function readWhole(text: string, { group, sizes = [3, 3] }: Marks): string | undefined {
  const mark = /\D/u.exec(text)?.[0];
  if (!mark) return text;
  if (mark !== group && !GROUP_MARKS.includes(mark)) return undefined;
  const groups = text.split(mark);
  // India writes 12,34,567, also on a page whose language is plain English.
  const isLakhs = mark === "," && isGrouped(groups, [3, 2]);
  const fits = isLakhs || isGrouped(groups, sizes) || isGrouped(groups, [3, 3]);
  return fits ? groups.join("") : undefined;
}

function readFigure(figure: string, marks: Marks, power: number): Decimal | undefined {
  const [, mantissa = "", exponent = ""] = /^(.*?)(e[+-]?\d+)?$/is.exec(figure) ?? [];
  const [grouped = "", fraction = "", ...more] = mantissa.split(marks.decimal);
  const whole = readWhole(grouped, marks);
  if (whole === undefined || more.length || /\D/.test(fraction)) return undefined;
  return toDecimal(`${whole}.${fraction}${exponent}`, power);
}

/** Takes a label and the signs off a text. Gives nothing if more than those surrounds the figure. */
function unwrap(text: string, [before, after]: Label, locale: string) {
  const [start, end] = [text.indexOf(before), text.lastIndexOf(after)];
  if (start < 0 || end < 0) return undefined;
  const inside = text.slice(start + before.length, end);
  const [, opening, figure, closing] = /^([ (+-]*)(.*[^ )-])(.*)$/s.exec(inside) ?? [];
  if (!figure) return undefined;
  const outline = `${text.slice(0, start)}${opening}#${closing}${text.slice(end + after.length)}`;
  const signs = outline.replaceAll(" ", "");

  // The dot of `Rs.500` ends an abbreviation.
  if (/\P{Sc}$/u.test(before) && /^\D/.test(figure)) return undefined;
  // The dash of a German `12,-` or a Japanese `¥1,200-` says that nothing follows.
  if (signs === "#-" && (/\D$/.test(figure) || /^(ja|zh)\b/.test(locale))) return undefined;
  const sign = SIGNS.get(signs);
  return sign && { sign, figure };
}

/** A field with no currency or unit of its own takes any currency's sign. */
function labelsFor(text: string, notation: Notation): Label[] {
  const isPlain = (notation.format.style ?? "decimal") === "decimal";
  const sign = (isPlain && CURRENCY_SIGN.exec(text)?.[0]) || "";
  return [[sign, ""], ["", sign], ...symbolsOf(notation).labels];
}

/** An Arabic keyboard has no key for its decimal mark, so people type a comma. */
function marksFor(typed: string, notation: Notation): Marks[] {
  const decimals = /[٠-٩۰-۹]/.test(typed) ? ["٫", ",", "،"] : ["٫"];
  return [...symbolsOf(notation).marks, ...decimals.map((decimal) => ({ decimal }))];
}

/** The number that a text says in a notation. Text that could be two numbers is neither. */
export function readNumber(typed: string, notation: Notation): Decimal | undefined {
  if (typed.length > LONGEST_TEXT) return undefined;
  const text = cleanText(typed);
  const power = notation.format.style === "percent" ? -2 : 0;
  const readings = labelsFor(text, notation)
    .flatMap((label) => unwrap(text, label, notation.locale) || [])
    .flatMap(({ sign, figure }) =>
      marksFor(typed, notation).map((marks) => {
        const size = readFigure(figure, marks, power);
        return size && toDecimal(sign + size);
      }),
    );
  return symbolsOf(notation).words.get(text) ?? agreed(readings);
}

/** Why `readNumber` gives nothing for a text. */
export function faultOf(typed: string, notation: Notation): "several" | "notation" | "unreadable" {
  if (typed.length > LONGEST_TEXT) return "unreadable";
  const text = cleanText(typed);
  if (/\d\D*[\t\r\n]\D*\d|\d[,;] +\d|\d +(?!\d{3}\b)\d/.test(text)) return "several";
  const unmarked = text.replace(/(?<=\d)[.,'’٫٬، ](?=\d)/g, "");
  return readNumber(unmarked, notation) ? "notation" : "unreadable";
}
