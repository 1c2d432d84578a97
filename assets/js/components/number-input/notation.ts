import { NumberFormatter } from "@internationalized/number";
import { plainCharacters } from "../../shared/text/clean-text";
import type { Decimal } from "../../shared/text/decimals";
import { type Localized, localeOf } from "../../shared/text/locale";

/** The options that say how a number is written. */
export interface Formatted extends Localized {
  formatOptions?: object;
}

/** How a control writes its number. */
export interface Notation {
  locale: string;
  format: Intl.NumberFormatOptions;
}

/** `format-options` may have its keys in any case. */
export function notationOf(options: Formatted): Notation {
  const given = Object.entries(options.formatOptions ?? {}).map(([key, value]) => [
    key.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  return { locale: localeOf(options), format: Object.fromEntries(given) };
}

/** The separators between digits. */
export interface Marks {
  decimal: string;
  group?: string;
  /** The sizes of the last group and of those before it. */
  sizes?: [last: number, others: number];
}

/** The currency, unit or percent sign that stands before and after the digits. */
export type Label = [before: string, after: string];

/** What `Intl` writes in a notation, besides digits and signs, in plain characters. */
interface Symbols {
  marks: Marks[];
  labels: Label[];
  /** Arabic and Hebrew say one or two of a unit with no digit. */
  words: Map<string, Decimal>;
}

/** Between them, these numbers take each plural form of any language. */
const COUNTS = [0, 1, 2, 3, 4, 7, 11, 20, 21, 100, 1_000_000, 0.1, 1.1];

const DISPLAYS: Record<string, Intl.NumberFormatOptions[]> = {
  currency: (["symbol", "narrowSymbol", "code", "name"] as const).map((currencyDisplay) => ({
    currencyDisplay,
  })),
  unit: (["short", "narrow", "long"] as const).map((unitDisplay) => ({ unitDisplay })),
  percent: [{}, { numberingSystem: "latn" }],
};

const isFigure = ({ type }: Intl.NumberFormatPart) => /^(integer|fraction)$/.test(type);

const textOf = (parts: Intl.NumberFormatPart[]) =>
  plainCharacters(parts.map(({ value }) => value).join("")).trim();

function marksOf(locale: string, format: Intl.NumberFormatOptions): Marks {
  const sampling = { ...format, useGrouping: true, minimumFractionDigits: 1 };
  const parts = new NumberFormatter(locale, sampling).formatToParts(1e10);
  const all = (type: string) =>
    parts.filter((part) => part.type === type).map(({ value }) => plainCharacters(value));
  const [last = 3, others = 3] = all("integer")
    .map((digits) => digits.length)
    .reverse();
  return { decimal: all("decimal")[0] ?? ".", group: all("group")[0], sizes: [last, others] };
}

function learn({ locale, format }: Notation): Symbols {
  const { style, currency, unit, numberingSystem } = format;
  const subject = { style, currency, unit, numberingSystem };
  const labels = new Map<string, Label>();
  const words = new Map<string, Decimal>();
  const add = (...label: Label) => labels.set(label.join("\n"), label);

  for (const display of DISPLAYS[style ?? ""] ?? []) {
    const sampling = { ...subject, ...display, minimumFractionDigits: 0, maximumFractionDigits: 1 };
    const formatter = new NumberFormatter(locale, sampling);
    for (const count of COUNTS) {
      const parts = formatter.formatToParts(count);
      if (!parts.some(isFigure)) {
        words.set(textOf(parts), String(count));
        continue;
      }
      const before = textOf(parts.slice(0, parts.findIndex(isFigure)));
      const after = textOf(parts.slice(parts.findLastIndex(isFigure) + 1));
      add(before, after);
      // People write a currency on either side.
      if (!before || !after) add(after, before);
    }
  }

  const own = marksOf(locale, { ...subject, currencyDisplay: format.currencyDisplay });
  const plain = marksOf(locale, { numberingSystem: "latn" });
  // `en-DE` swaps its marks for a currency. Those that the control shows then count alone.
  const isSwapped = plain.decimal === own.group || plain.group === own.decimal;
  return { marks: isSwapped ? [own] : [own, plain], labels: [...labels.values()], words };
}

const learnt = new Map<string, Symbols>();

export function symbolsOf(notation: Notation): Symbols {
  const key = JSON.stringify(notation);
  const symbols = learnt.get(key) ?? learn(notation);
  learnt.set(key, symbols);
  return symbols;
}
