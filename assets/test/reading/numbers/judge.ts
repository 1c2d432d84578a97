// Says whether a text could mean a number. It works the other way round from the reader: it spells
// the number, and compares. It takes all that it knows from `Intl`, and shares no parsing with the reader.
import { toDecimal } from "../../../js/shared/text/decimals";

export const SYSTEMS = Intl.supportedValuesOf("numberingSystem");

const DIGITS = new Map(
  SYSTEMS.flatMap((numberingSystem) => {
    const row = (9876543210).toLocaleString("en", { numberingSystem, useGrouping: false });
    return [...row].map((digit, at) => [digit, String(9 - at)]);
  }),
);

const ALIKE = {
  "−": "-",
  "–": "-",
  "．": ".",
  "，": ",",
  "％": "%",
  "￥": "¥",
  "（": "(",
  "）": ")",
};

/** What a person sees. */
const seen = (text: string) =>
  [...text.replace(/[\u200b-\u200f\u061c\u202a-\u202c\u2066-\u2069\ufeff]/g, "")]
    .map((char) => DIGITS.get(char) ?? ALIKE[char] ?? char.replace(/\p{Zs}/u, " "))
    .join("")
    .trim();

const literally = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
const joined = (parts) => seen(parts.map(({ value }) => value).join(""));
const isNumeric = ({ type }) => /integer|fraction|decimal|group/.test(type);

/** The texts that name this currency or unit, each with `#` in place of its digits. */
function framesOf(locale: string, { style, currency, unit, numberingSystem }) {
  const displays = {
    currency: ["symbol", "narrowSymbol", "code", "name"].map((it) => ({ currencyDisplay: it })),
    unit: ["short", "narrow", "long"].map((it) => ({ unitDisplay: it })),
    percent: [{}, { numberingSystem: "latn" }],
  };
  const frames = new Map([["#", undefined]]);
  for (const display of displays[style] ?? []) {
    const options = { style, currency, unit, numberingSystem, ...display };
    const digits = { minimumFractionDigits: 0, maximumFractionDigits: 2 };
    const formatter = new Intl.NumberFormat(locale, { ...options, ...digits });
    for (const count of [...Array(25).keys(), 0.5, 1.25, 2.1, 101, 200, 2e6]) {
      const parts = formatter.formatToParts(count);
      const frame = joined(parts.map((part) => (isNumeric(part) ? { value: "#" } : part)));
      frames.set(frame.replace(/#+/, "#"), frame.includes("#") ? undefined : String(count));
    }
  }
  return frames;
}

function marksOf(locale: string, options: object) {
  const digits = { minimumFractionDigits: 1, useGrouping: true };
  const parts = new Intl.NumberFormat(locale, { ...options, ...digits }).formatToParts(1e7);
  const mark = (type) => seen(`(${parts.find((it) => it.type === type)?.value})`).slice(1, -1);
  const size = [...parts.findLast(({ type }) => type === "integer").value].length;
  return { decimal: mark("decimal"), group: mark("group"), size };
}

/** Matches each way to spell a number that has no sign. */
function spellings(number: string, { decimal, group, size = 3 }) {
  const [whole, fraction = ""] = number.split(".");
  const own = new RegExp(`\\B(?=(\\d{${size}})+$)`, "g");
  const inGroups = [own, /\B(?=(\d{3})+$)/g, /\B(?=(\d\d)*\d{3}$)/g].flatMap((places) =>
    [group, " ", "'", "’", "٬"].map((mark) => literally(whole.replace(places, () => mark ?? ""))),
  );
  const wholes = whole === "0" ? "0*" : [`0*${whole}`, ...inGroups].join("|");
  return new RegExp(`^(${wholes})(${literally(decimal)}${fraction}0*)${fraction ? "" : "?"}$`);
}

export function judgeOf(locale: string, format) {
  const { style, currency, unit, numberingSystem } = format;
  const frames = framesOf(locale, format);
  const marks = [
    marksOf(locale, { style, currency, unit, numberingSystem }),
    marksOf(locale, { numberingSystem: "latn" }),
    { decimal: "٫" },
  ];

  function isFigureOf(figure: string, size: string, isArabic: boolean) {
    const [mantissa, exponent = "0", ...more] = figure.split(/e(?=[+-]?\d+$)/i);
    const shifted = toDecimal(size, (style === "percent" ? 2 : 0) - Number(exponent));
    const allowed = isArabic ? [...marks, { decimal: "," }, { decimal: "،" }] : marks;
    return !more.length && !!shifted && allowed.some((it) => spellings(shifted, it).test(mantissa));
  }

  /** What is left of a text without the words of a frame, on whichever side they stand. */
  function bare(text: string, frame: string) {
    const words = frame.split("#").map((word) => word.trim());
    return words.reduce((rest, word) => (word ? rest.replace(word, "  ") : rest), text).trim();
  }

  return function says(typed: string, number: string): boolean {
    const text = seen(typed);
    if (frames.get(text)) return frames.get(text) === number;
    const isPlain = (style ?? "decimal") === "decimal";
    const known = [...frames.keys(), ...((isPlain && text.match(/[$€¥£]/)) || [])];
    const minus = [/^- *(.+)$/, /^(.*\d) *-$/, /^\( *(.+?) *\)$/];
    const plus = [/^\+? *(.+)$/];
    const signs = number === "0" ? [...plus, ...minus] : number.startsWith("-") ? minus : plus;
    return known.some((frame) =>
      signs.some((sign) => {
        const figure = sign.exec(bare(text, frame))?.[1];
        return !!figure && isFigureOf(figure, number.replace("-", ""), /[٠-٩۰-۹]/.test(typed));
      }),
    );
  };
}
