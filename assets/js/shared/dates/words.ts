import { plainCharacters } from "../text/clean-text";
import { fold } from "../text/locale";
import { gregorian, remembered } from "./formats";
import type { Token } from "./tokens";

/** What each word or phrase can mean, by its key. */
export type Words = Map<string, Token[]>;

type Entry = [phrase: string, meaning: Token];
type Part = Intl.DateTimeFormatPart;

/** Text without case and accents. In scripts such as Thai, a mark makes another word, and stays. */
export const plainLetters = (text: string): string =>
  text
    .replace(/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Inherited}]+/gu, fold)
    .toLowerCase()
    .replace(/[’ʼ]/g, "'")
    .replace(/[،、፣]/g, ",");

/** `p. m.` and `p.m.` are one phrase. */
export const keyOf = (plain: string): string => plain.replace(/[. ]+/g, " ");

export function toWords(entries: Entry[]): Words {
  const words: Words = new Map();
  for (const [phrase, meaning] of entries) {
    const spaced = keyFor(phrase);
    if (!/[\p{L}#@]/u.test(spaced)) continue;
    for (const key of [spaced, spaced.replaceAll(" ", "")]) {
      const others = words.get(key)?.filter((it) => JSON.stringify(it) !== JSON.stringify(meaning));
      words.set(key, [...(others ?? []), meaning]);
    }
  }
  return words;
}

const keyFor = (phrase: string) =>
  keyOf(plainLetters(plainCharacters(phrase)).replace(/^[ ,./:)\]-]+|[ ,./:([-]+$/g, ""));

const count = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index);

const all = (phrases: string, meaning: Token) =>
  phrases.split("|").map((phrase): Entry => [phrase, meaning]);

const partOf = (format: Intl.DateTimeFormat, type: string, at: number) =>
  format.formatToParts(at).find((part) => part.type === type)?.value ?? "";

const STYLES = ["full", "long", "medium", "short"] as const;
const AM = { kind: "P", hours: count(12) };
const PM = { kind: "P", hours: count(12, 12) };

/** These mean the same in every locale. */
const UNITS = [
  ...all("年|년", { kind: "y" }),
  ...all("日|号|號|일", { kind: "d" }),
  ...all("h|時|时|点|點|시", { kind: "h" }),
  ...all("min|分|분", { kind: "m" }),
  ...all("s|秒|초", { kind: "s" }),
];

/** What people and programs write, and `Intl` does not. */
const COMMON = [
  ...all("a.m.", AM),
  ...all("p.m.", PM),
  ...all("a", { ...AM, kind: "p" }),
  ...all("p", { ...PM, kind: "p" }),
  ...all("noon|midday|midi|Mittag|mediodía|meio-dia|正午", { kind: "N", value: 12 }),
  ...all("midnight|minuit|Mitternacht|medianoche|meia-noite|午夜", { kind: "N", value: 0 }),
  ...all("st|nd|rd|th", { kind: "d" }),
  ...all("er|º", { kind: "d", value: 1 }),
  ...all("on|le|el|den|ngày", { kind: "o" }),
  ...all("the|of|de", { kind: "f" }),
  ...all("at|T|@", { kind: "a" }),
  ...all("o'clock|hrs|Uhr|uur", { kind: "u" }),
  ...all("Tues", { kind: "W", value: 2 }),
  ...all("Thur|Thurs", { kind: "W", value: 4 }),
];

/** A name as it stands in a date: with the letters that touch it, if any, and without. */
function namesIn(parts: Part[], type: string): string[] {
  const at = parts.findIndex((part) => part.type === type);
  const name = parts[at]?.value ?? "";
  const ending = parts[at + 1]?.type === "literal" && /^\p{Ll}+/u.exec(parts[at + 1]?.value ?? "");
  if (!/\p{L}/u.test(name)) return [];
  return [name, name.replace(/(?<!\d)\d(?!\d)/, "0$&"), ...(ending ? [name + ending[0]] : [])];
}

function calendarNames(locale: string): Entry[] {
  const formats = [
    ...STYLES.map((dateStyle) => gregorian(locale, { dateStyle })),
    ...(["long", "short"] as const).flatMap((width) => [
      gregorian(locale, { month: width }),
      gregorian(locale, { weekday: width }),
      gregorian(locale, { weekday: width, month: width, day: "numeric" }),
    ]),
  ];
  // The firsts of a year's months fall on every weekday.
  return count(12).flatMap((month) => {
    const day = new Date(Date.UTC(2001, month));
    return formats.flatMap((format) => {
      const parts = format.formatToParts(day);
      return [
        ...all(namesIn(parts, "month").join("|"), { kind: "M", value: month + 1 }),
        ...all(namesIn(parts, "weekday").join("|"), { kind: "W", value: day.getUTCDay() }),
      ];
    });
  });
}

/** Three letters or more of a month's name. */
const beginningsOf = ([name, meaning]: Entry): Entry[] => {
  const word = meaning.kind === "M" && /^(?:de |d’)?([\p{L}\p{M}]{3,})$/u.exec(name)?.[1];
  const beginnings = word ? count(word.length, 1).map((end) => word.slice(0, end)) : [];
  return beginnings.filter((it) => /(?:\p{L}\p{M}*){3}/u.test(it)).map((it) => [it, meaning]);
};

function halvesOfDay(locale: string): Entry[] {
  const hours = [{ hour: "numeric" }, { hour: "2-digit", minute: "2-digit" }] as const;
  return hours.flatMap((options) => {
    const format = gregorian(locale, { ...options, hourCycle: "h12" });
    const names = count(24).map((hour) => partOf(format, "dayPeriod", hour * 3_600_000));
    return new Set(names).size > 2 ? [] : [...all(names[0] ?? "", AM), ...all(names[12] ?? "", PM)];
  });
}

/** Morning, evening and the like, and noon where the locale has a word for that very minute. */
function periodsOfDay(locale: string): Entry[] {
  return (["long", "short"] as const).flatMap((dayPeriod) => {
    const format = gregorian(locale, {
      dayPeriod,
      hour: "numeric",
      minute: "2-digit",
      hour12: true,
    });
    const nameAt = (hours: number) => partOf(format, "dayPeriod", hours * 3_600_000);
    const names = count(24).map((hour) => nameAt(hour + 0.5));
    const periods = [...new Set(names)].map((name): Entry => {
      const hours = count(24).filter((hour) => names[hour] === name);
      return [name, { kind: "P", hours, leeway: hours.length < 12 ? 4 : 0 }];
    });
    return names.includes(nameAt(12))
      ? periods
      : [...periods, ...all(nameAt(12), { kind: "N", value: 12 })];
  });
}

/** What a literal is, by its place among the parts of a date and a time. */
function kindOfLiteral(parts: Part[], at: number): string {
  const [before = "", after = ""] = [parts[at - 1]?.type, parts[at + 1]?.type];
  const isOfTime = (type: string) => /hour|minute|second|dayPeriod|timeZone/.test(type);
  if (after === "minute") return "h";
  if (after === "second") return "m";
  if (before === "second") return "s";
  if (at < parts.findIndex(({ type }) => type === "hour")) return isOfTime(after) ? "a" : "f";
  return isOfTime(before) ? "u" : "f";
}

/** The words between the numbers and names. */
function literals(locale: string): Entry[] {
  const numbers = { year: "numeric", month: "2-digit", day: "2-digit" } as const;
  const clocks = (["h12", "h23"] as const).flatMap((hourCycle): Intl.DateTimeFormatOptions[] => [
    ...STYLES.map((style) => ({ hourCycle, dateStyle: style, timeStyle: "short" as const })),
    ...STYLES.map((timeStyle) => ({ hourCycle, timeStyle })),
    { hourCycle, hour: "2-digit" },
    { hourCycle, hour: "2-digit", minute: "2-digit" },
    { hourCycle, hour: "2-digit", minute: "2-digit", second: "2-digit" },
  ]);
  return [numbers, ...STYLES.map((dateStyle) => ({ dateStyle })), ...clocks].flatMap((options) => {
    const parts = gregorian(locale, options).formatToParts(0);
    return parts.flatMap(({ type, value }, at): Entry[] =>
      type === "literal" || type === "era" ? [[value, { kind: kindOfLiteral(parts, at) }]] : [],
    );
  });
}

/** Leaves out what `stronger` has a meaning for, of one of these kinds. */
function unless(stronger: Entry[], kinds: RegExp, entries: Entry[]): Entry[] {
  const taken = stronger.filter(([, { kind }]) => kinds.test(kind));
  const words = toWords(taken);
  return entries.filter(([phrase]) => !words.has(keyFor(phrase)));
}

const english = remembered((locale: string) => [...calendarNames(locale), ...periodsOfDay(locale)]);

/** The locale's words, and the English ones that logs and mail have in every country. */
export const wordsOf = remembered((locale: string): Words => {
  const [names, halves] = [calendarNames(locale), halvesOfDay(locale)];
  const own = [...names, ...halves, ...unless(halves, /P/, periodsOfDay(locale))];
  const others = [
    ...COMMON,
    ...english("en"),
    ...[...names, ...english("en")].flatMap(beginningsOf),
  ];
  const only = (kinds: RegExp) => others.filter(([, { kind }]) => kinds.test(kind));
  return toWords([
    ...UNITS,
    ...own,
    ...unless(UNITS, /./, literals(locale)).filter(([phrase]) => !/[月월]/.test(phrase)),
    ...[/M/, /W/, /[Pp]/].flatMap((kinds) => unless(own, kinds, only(kinds))),
    ...unless(halves, /P/, only(/[^MWPp]/)),
    ["พ.ศ.", { kind: "B" }],
    ...(/^de\b/.test(locale) ? all("am", { kind: "o" }) : []),
  ]);
});
