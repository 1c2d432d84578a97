// Every control that takes digits cleans its text here. Only the way that a character is written
// changes, never what it means: NFKC would make "2²" into "22", and "1½" into "11⁄2".

const DIGIT = /\p{Nd}/u;
const HAN_DIGITS = "〇一二三四五六七八九";

/** A weekday (星期一) and a number with a word for its place (二十) are words, not rows of digits. */
const HAN_WORD_OR_DIGIT =
  /(?:星期|[周週]|[礼禮]拜).|[〇一二三四五六七八九]*[十百千万萬][〇一二三四五六七八九]*|[〇一二三四五六七八九]/g;

/** Not the mark that shows digits in reverse, nor the unseen signs of mathematics. */
const INVISIBLE = /(?![\u202e\u2061-\u2064])\p{Default_Ignorable_Code_Point}/gu;

/** A Japanese keyboard writes ー for the minus key. */
const DASH = /[\u2010-\u2015\u2212\ufe58\ufe63]|(?<!\p{L})ー/gu;

/** Unicode keeps each script's ten digits in a row, and some rows follow each other. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

const hanValue = (text: string) =>
  text.length === 1 && HAN_DIGITS.includes(text) ? String(HAN_DIGITS.indexOf(text)) : text;

/** Digits, spaces, dashes and full-width forms as ASCII, with no invisible marks. */
export const plainCharacters = (text: string): string =>
  text
    .replace(INVISIBLE, "")
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Zs}/gu, " ")
    .replace(DASH, "-")
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replace(HAN_WORD_OR_DIGIT, hanValue);

/**
 * A whole typed or pasted text in plain characters, without the space and the quotes that a
 * spreadsheet puts around a cell. A tab or a line break inside it stays, for the reader to refuse.
 */
export const cleanText = (text: string): string =>
  plainCharacters(text)
    .trim()
    .replace(/^"([^"]*)"$/, "$1")
    .trim();
