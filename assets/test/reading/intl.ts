// Properties of the reader of dates and times, judged by `Intl`. They run in Node and in a browser.

import { fromAbsolute, toCalendarDate, toCalendarDateTime, toTime } from "@internationalized/date";
import { show } from "../../js/components/date-picker/moments";
import { read } from "../../js/components/date-picker/typed-text";
import { readText } from "../../js/shared/dates/read";
import { momentIn } from "../../js/shared/dates/zones";
import { seeded } from "../support/seeded";
import { judgeFor } from "./accounting";

const STYLES = ["full", "long", "medium", "short"];
const CYCLES = [undefined, "h11", "h12", "h23", "h24"];
const ZONES = `UTC Europe/Berlin Europe/London America/New_York America/Chicago America/St_Johns
  America/Santiago Asia/Kolkata Asia/Shanghai Asia/Kathmandu Australia/Lord_Howe`.split(/\s+/);
const KEYS = [..."0123456789012345 ,./:-+aphzt²½\t"];

export interface Outcome {
  tried: number;
  read: number;
  wrong: string[];
}

type Count = (text: string, result: object, isRight: () => boolean) => void;

/** A locale, how many values to try with each format, and seeded choices. */
function chooser(locale: string, seeds: number) {
  const random = seeded(locale);
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = <T>(list: T[]) => list[below(list.length)];
  /** A minute of the years that two digits can name. */
  const moment = (zone: string, years = 30) => {
    const latest = Date.UTC(new Date().getFullYear() + 10, 0);
    return fromAbsolute(latest - below(years * 365 * 24 * 60) * 60_000, zone);
  };
  return { locale, seeds, below, pick, moment };
}

type Chooser = ReturnType<typeof chooser>;

const pickerIn = (locale: string, timeZone: string) =>
  ({ locale, timeZone, type: "utc_datetime" }) as const;

/** Every dateStyle, with every timeStyle in every hour cycle, and each of those alone. */
function styles({ locale, seeds, pick, below, moment }: Chooser, count: Count) {
  const timeZone = pick(ZONES);
  const ways = [undefined, ...STYLES].flatMap((dateStyle) => [
    ...(dateStyle ? [{ dateStyle }] : []),
    ...STYLES.flatMap((timeStyle) =>
      CYCLES.map((hourCycle) => ({ dateStyle, timeStyle, hourCycle })),
    ),
  ]);
  for (const { dateStyle, timeStyle, hourCycle } of ways) {
    const format = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, hourCycle, timeZone });
    for (let seed = 0; seed < seeds; seed++) {
      const at = moment(timeZone).add({ seconds: timeStyle === "short" ? 0 : below(60) });
      const text = format.format(at.toDate());
      if (!dateStyle) {
        const said = readText(text, { locale, holds: "time", timeZone });
        count(text, said, () => String(said.time) === String(toTime(at)));
      } else if (!timeStyle) {
        const day = read(text, 0, { locale });
        count(text, day, () => String(day) === String(toCalendarDate(at)));
      } else {
        // Unless the text has an offset, a repeated hour is known by the value that it replaces.
        const value = read(
          text,
          0,
          pickerIn(locale, timeZone),
          /full|long/.test(timeStyle) ? undefined : at,
        );
        count(text, value, () => value.compare(at) === 0);
      }
    }
  }
}

/** "In the morning" and the like, in any digits. */
function periods({ locale, seeds, pick, below }: Chooser, count: Count) {
  const numberingSystem = pick(Intl.supportedValuesOf("numberingSystem"));
  const how = {
    hour: "numeric",
    minute: "2-digit",
    hour12: true,
    timeZone: "UTC",
    numberingSystem,
  };
  const format = new Intl.DateTimeFormat(locale, { ...how, dayPeriod: pick(["long", "short"]) });
  for (let hour = 0; hour < 24 * seeds; hour++) {
    const at = new Date(Date.UTC(2000, 0, 1, hour, pick([0, below(60)])));
    const said = readText(format.format(at), { locale, holds: "time" });
    count(format.format(at), said, () => String(said.time) === at.toISOString().slice(11, 19));
  }
}

function shown({ locale, seeds, pick, moment }: Chooser, count: Count) {
  const zone = pick(ZONES);
  const twice = fromAbsolute(Date.UTC(2026, 9, 25, pick([0, 1]), 30), "Europe/Berlin");
  for (const hourCycle of [undefined, 12, 24])
    for (const granularity of ["minute", "second"])
      for (const at of [
        twice,
        moment(zone).set({ hour: pick([0, 12]) }),
        ...Array.from({ length: seeds }, () => moment(zone, 50)),
      ]) {
        const options = { ...pickerIn(locale, at.timeZone), hourCycle, granularity };
        for (const [value, settings] of [
          [at, options],
          [toCalendarDateTime(at), { ...options, type: "naive_datetime" }],
          [toCalendarDate(at), { locale }],
        ]) {
          const text = show(value, settings);
          const back = read(text, 0, settings);
          count(text, back, () => String(back) === String(value));
        }
      }
}

/** One character is inserted, deleted or replaced. */
function changes({ locale, seeds, pick, below, moment }: Chooser, count: Count) {
  const isAccountedFor = judgeFor(locale);
  for (let round = 0; round < 6 * seeds; round++) {
    const at = moment("UTC").add({ seconds: below(60) });
    const how = { dateStyle: pick(STYLES), timeStyle: pick(["medium", "short", undefined]) };
    const format = new Intl.DateTimeFormat(locale, {
      ...how,
      hourCycle: pick(["h12", "h23"]),
      timeZone: "UTC",
      calendar: "gregory",
      numberingSystem: "latn",
    });
    const iso = at
      .toDate()
      .toISOString()
      .replace(".000Z", pick(["Z", "+02:00", "-0530"]));
    const whole = round % 6 ? format.format(at.toDate()) : iso;
    for (let change = 0; change < 15; change++) {
      const letters = [...whole];
      const [removed, added] = pick([
        [0, 1],
        [1, 0],
        [1, 1],
      ]);
      const key = pick([pick(KEYS), pick(KEYS), pick(letters)]);
      letters.splice(below(letters.length + 1 - removed), removed, ...(added ? [key] : []));
      const text = letters.join("");
      const said = readText(text, { locale, holds: "datetime" });
      const inZone =
        said.zones?.length && momentIn(toCalendarDateTime(said.date, said.time), said.zones);
      count(text, inZone || said, () => isAccountedFor(text, said));
    }
  }
}

export const PROPERTIES = { styles, periods, shown, changes };

export function check(name: keyof typeof PROPERTIES, locales: string[], seeds: number): Outcome {
  const outcome: Outcome = { tried: 0, read: 0, wrong: [] };
  for (const locale of Intl.DateTimeFormat.supportedLocalesOf(locales))
    PROPERTIES[name](chooser(locale, seeds), (text, result, isRight) => {
      const isRead = !("cause" in result);
      outcome.tried++;
      outcome.read += Number(isRead);
      if (isRead ? !isRight() : name === "shown")
        outcome.wrong.push(`${locale}: ${text} gave ${result.cause ?? describe(result)}`);
    });
  return outcome;
}

const describe = (result) => ("zones" in result ? `${result.date} ${result.time}` : result);

export { everyLocale } from "./locales";
