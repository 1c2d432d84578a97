import type { DateValue } from "@internationalized/date";
import { clockFormat, showTime } from "../../shared/dates/clock";
import { localeOf } from "../../shared/text/locale";
import { isMoment, type Timing, timesAround, toIso, zoneName } from "./moments";

type Settings = Timing & { timeStep?: number };

/** What each list was last made from. */
const made = new WeakMap<Element, string>();

/** Fills the `<select>` under a calendar with the times of the chosen day. */
export function listTimes(
  list: HTMLSelectElement,
  value: DateValue | undefined,
  options: Settings,
) {
  const basis = JSON.stringify([String(value), localeOf(options), options]);
  if (made.get(list) !== basis) list.replaceChildren(...choices(value, options));
  made.set(list, basis);
  list.value = value ? toIso(value) : "";
}

function choices(value: DateValue | undefined, options: Settings): HTMLOptionElement[] {
  if (!isMoment(value)) return [new Option("––:––", "")];
  const times = timesAround(value, options.timeStep ?? 15, options);
  const format = clockFormat(options);
  const texts = times.map((time) => showTime(time, format));
  return times.map((time, index) => {
    const text = texts[index] ?? "";
    // When the clocks go back, an hour comes twice.
    const isTwice = texts.indexOf(text) !== texts.lastIndexOf(text) && "offset" in time;
    return new Option(isTwice ? `${text} ${zoneName(time.toDate(), options)}` : text, toIso(time));
  });
}
