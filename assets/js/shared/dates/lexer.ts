import { cleanText } from "../text/clean-text";
import type { Token } from "./tokens";
import { keyOf, plainLetters, type Words } from "./words";
import { zoneId } from "./zones";

/** Some text, and each thing that it can mean. */
interface Match {
  length: number;
  meanings: Token[];
}

type Rule = [pattern: RegExp, meaning: (...groups: string[]) => Token];

const MOST_CHARACTERS = 200;
const MOST_READINGS = 512;

/** What programs put around a timestamp: a mail's header, Elixir's sigils and structs, SQL's quotes. */
const WRAPPER = /^(?:(?:date|sent): (.*)|~[undt]\[(.*)\]|#(?:naive)?datetime<(.*)>|'(.*)')$/;
const BRACKETS = /\([^()[\]]*\)|\[[^()[\]]*\]/g;

/** Where a number or a word goes on. Scripts that have no case may have no spaces either. */
const INSIDE = /(?<=\d)\d|(?<=\p{Ll})\p{Ll}|\p{M}/uy;

function offset(_all: string, sign = "+", hours = "0", minutes = "0"): Token {
  const total = Number(hours) * 60 + Number(minutes);
  const exists = Number(minutes) < 60 && total <= (sign === "+" ? 14 : 12) * 60;
  return {
    kind: "Z",
    zone: exists ? { offset: Number(sign + total) * 60_000 } : { isWrong: true },
  };
}

function ianaZone(text: string): Token {
  const id = zoneId(text);
  return { kind: "Z", zone: { id, isWrong: !id } };
}

/** The longest match counts, and of those the first. The locale's words come after these. */
const RULES: Rule[] = [
  [/(?:gmt|utc)(?: ?([+-])(\d\d?)(?:[:.]?(\d\d))?)?(?!\d)/y, offset],
  [/(?<=\d ?)z/y, offset],
  // In "09:00-10:00" the dash makes a range, so a minus needs seconds, a T or a mail's four digits.
  [
    /(?<=(?::\d\d:\d\d(?:[.,]\d+)?(?: [ap]m)? ?|\dt[\d:.]+))([+-])(\d\d)(?::?(\d\d))?(?!\d)/y,
    offset,
  ],
  [/(?<=:\d\d(?: ?[ap]m)? ?)(\+)(\d\d?)(?::?(\d\d))?(?!\d)/y, offset],
  [/(?<=:\d\d(?: ?[ap]m)? )(-)(0\d)(\d\d)(?!\d)/y, offset],
  [/[a-z]{2,}(?:\/[a-z][\w+-]+){1,2}/y, ianaZone],
  [/(\d\d?) ?[月월]/y, (_all, month) => ({ kind: "M", value: Number(month) })],
  [/\d+/y, (digits) => ({ kind: String(Math.min(digits.length, 9)), digits })],
  [/[ ()[\]]+/y, () => ({ kind: " " })],
  [/[,./:-]/y, (kind) => ({ kind })],
];

/** Names of zones that we do not know: a comment on an offset, or an abbreviation after a time. */
const UNKNOWN_ZONE =
  /(?<=[+-]\d{4} \()[\p{L}\p{M} .,'&-]{3,}(?=\)$)|(?<=\d:\d\d.* \(?)[a-z]{1,4}t(?![a-z])/uy;

function matchAt(pattern: RegExp, text: string, at: number) {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The longest phrase at a place that is in `words`, with the dot after it. */
function phraseAt(text: string, at: number, words: Words[]): Match[] {
  if (/[ .]/.test(text.charAt(at))) return [];
  for (let end = text.length; end > at; end--) {
    if (/[ .]/.test(text.charAt(end - 1)) || matchAt(INSIDE, text, end)) continue;
    const key = keyOf(text.slice(at, end));
    const meanings = words.flatMap((it) => it.get(key) ?? []);
    const hasDot = text[end] === "." && !/\d/.test(text.charAt(end - 1));
    if (meanings.length) return [{ length: end - at + Number(hasDot), meanings }];
  }
  return [];
}

function next(text: string, at: number, words: Words[]): Match | undefined {
  const matches = RULES.flatMap(([pattern, meaning]): Match[] => {
    const found = matchAt(pattern, text, at);
    if (!found || matchAt(INSIDE, text, at + found[0].length)) return [];
    return [{ length: found[0].length, meanings: [meaning(...found)] }];
  });
  const length = matchAt(UNKNOWN_ZONE, text, at)?.[0].length;
  const unknown = length ? [{ length, meanings: [{ kind: "Z", zone: {} }] }] : [];
  return [...matches, ...phraseAt(text, at, words), ...unknown].sort(
    (a, b) => b.length - a.length,
  )[0];
}

/**
 * Each way to read a text as tokens: in Spanish, "mar" is a month and a weekday. There is none if
 * a single character is left over.
 */
export function readingsOf(typed: string, words: Words[]): Token[][] {
  if (typed.length > MOST_CHARACTERS) return [];
  const text = plainLetters(cleanText(typed)).replace(/ +/g, " ").replace(WRAPPER, "$1$2$3$4");
  if (/[()[\]]/.test(text.replace(BRACKETS, "").replace(BRACKETS, ""))) return [];

  let readings: Token[][] = [[]];
  for (let at = 0; at < text.length; ) {
    const match = next(text, at, words);
    if (!match || readings.length > MOST_READINGS) return [];
    readings = readings.flatMap((tokens) => match.meanings.map((token) => [...tokens, token]));
    at += match.length;
  }
  return readings;
}
