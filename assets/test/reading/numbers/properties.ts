// Runs in Node and in the browser, whose `Intl` has other locales and other data.
import { readNumber } from "../../../js/components/number-input/read";
import { showNumber } from "../../../js/components/number-input/show";
import { toDecimal } from "../../../js/shared/text/decimals";
import { seeded } from "../../support/seeded";
import { everyLocale, PAIRS } from "../locales";
import { judgeOf, SYSTEMS } from "./judge";

/** The regions that write numbers otherwise than their language does. */
const REGIONAL = `ar-DZ ar-EG ar-MA de-AT de-CH en-IN en-ZA es-419 es-MX ff-Adlm fr-CA fr-CH it-CH
  pt-CV pt-PT ur-IN uz-Arab zh-Hant`.split(/\s+/);

/** Regions that write digits alike may still name a currency otherwise, so a search takes all. */
export const localesOf = (isSearch: boolean): string[] =>
  isSearch
    ? everyLocale((tag) => tag)
    : [...Intl.NumberFormat.supportedLocalesOf(PAIRS), ...REGIONAL];

const CURRENCIES = Intl.supportedValuesOf("currency");
const UNITS = [...Intl.supportedValuesOf("unit"), "kilometer-per-hour", "liter-per-day"];

const STYLES = {
  decimal: () => ({}),
  percent: () => ({ style: "percent" }),
  currency: (pick) => ({
    style: "currency",
    currency: pick(pick([CURRENCIES, ["USD", "EUR", "JPY", "INR", "CHF", "CVE"]])),
    currencyDisplay: pick(["symbol", "narrowSymbol", "code", "name"]),
    currencySign: pick(["standard", "accounting"]),
  }),
  unit: (pick) => ({
    style: "unit",
    unit: pick(UNITS),
    unitDisplay: pick(["short", "narrow", "long"]),
  }),
  scientific: (pick) => ({ notation: pick(["scientific", "engineering"]) }),
  compact: (pick) => ({ notation: "compact", compactDisplay: pick(["short", "long"]) }),
};

const STRAYS = [..."0159٣５.,'’٫٬، \u00a0\t\n-−+()eEkM%$€/:²½\u200f\u202e"];

export interface Tally {
  /** For each style, how many of `Intl`'s texts were read, and how many there were. */
  read: Record<string, [number, number]>;
  changes: number;
  wrong: string[];
}

function chooser(seed: string) {
  const random = seeded(seed);
  const pick = (all) => all[Math.floor(random() * all.length)];
  const digits = (counts: number[]) =>
    Array.from({ length: pick(counts) }, () => pick("0123456789")).join("");
  const number = () => {
    const size = `${digits([1, 1, 2, 3, 4, 5, 6, 7, 9, 25])}.${digits([0, 0, 1, 2, 3, 9])}`;
    return toDecimal(pick(["", "-"]) + pick([size, size, size, pick("0123")]));
  };
  const change = (text: string) => {
    const chars = [...text];
    const at = Math.floor(random() * (chars.length + 1));
    chars.splice(at, ...pick([[1], [0, pick(STRAYS)], [1, pick(STRAYS)]]));
    return chars.join("");
  };
  return { pick, number, change };
}

/** Tries one style, chosen by the seed, in each locale. Six seeds in a row try every style. */
export function tryLocales(locales: string[], seeds: number[]): Tally {
  const tally: Tally = { read: {}, changes: 0, wrong: [] };
  const styles = Object.keys(STYLES);
  for (const seed of seeds) {
    for (const [index, locale] of locales.entries()) {
      const choose = chooser(`${seed} ${locale}`);
      const style = styles[(seed + index) % styles.length];
      const format = {
        ...STYLES[style](choose.pick),
        numberingSystem: choose.pick([undefined, SYSTEMS[(seed + index) % SYSTEMS.length]]),
        useGrouping: choose.pick([undefined, undefined, true, false]),
        signDisplay: choose.pick([undefined, undefined, "always", "exceptZero"]),
      };
      tally.read[style] ??= [0, 0];
      tryFormat({ locale, format }, choose, tally, tally.read[style]);
    }
  }
  return tally;
}

function tryFormat(notation, choose, tally: Tally, share: [number, number]) {
  const { locale, format } = notation;
  const says = judgeOf(locale, format);
  const exact = new Intl.NumberFormat(locale, { ...format, maximumFractionDigits: 20 });
  const report = (...facts: unknown[]) => tally.wrong.push(JSON.stringify([...facts, notation]));

  for (const number of Array.from({ length: 4 }, choose.number)) {
    const shown = showNumber(number, notation);
    if (readNumber(shown, notation) !== number) report("shown", number, shown);

    const written = exact.format(number);
    const read = readNumber(written, notation);
    // Arabic writes no sign for minus one or two of a unit.
    const isAsWritten =
      read === number || (read && says(written, read) && exact.format(read) === written);
    if (read && !isAsWritten) report("written", number, written, read);
    share[0] += Number(!!read);
    share[1]++;

    for (const changed of Array.from({ length: 12 }, () => choose.change(written))) {
      const value = readNumber(changed, notation);
      if (value && !says(changed, value)) report("changed", written, changed, value);
      tally.changes++;
    }
  }
}
