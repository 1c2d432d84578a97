import { type Clock, clockFormat } from "../../shared/dates/clock";
import { isRefusal, readText } from "../../shared/dates/read";
import { localeOf } from "../../shared/text/locale";

// Zag takes each key by itself, so "14:30" in 12 hours would be 04:30, and "25:30" 05:30. The keys
// that were typed in a row from the hour on are read together here.

/** What the keys say. A unit that no clock has is `null`, and one not yet typed is missing. */
export interface Typed {
  hour: number | null;
  minute?: number | null;
  second?: number | null;
  /** Whether `hour` is one of 24. Otherwise the period stays as it is. */
  setsPeriod: boolean;
  /** The segment that takes the next key, and the digit that it has so far. */
  next?: { unit: "minute" | "second" | "dayPeriod"; digits: string };
}

/** Puts a colon after two digits that can only be an hour. In 12 hours, `230` is half past two. */
function withColon(keys: string, clock: Clock): string {
  if (clock.granularity === "hour" || !clockFormat(clock).resolvedOptions().hour12)
    return keys.replace(/^([0-2]\d)(?!:)/, "$1:");
  const late = clock.granularity === "second" ? /^(2[0-3])(?=\d{4}$)/ : /^(2[0-3])(?=\d\d$)/;
  return keys.replace(/^(00|1[3-9])(?!:)/, "$1:").replace(late, "$1:");
}

const below = (limit: number, digits = "") =>
  digits ? (Number(digits) < limit ? Number(digits) : null) : undefined;

function withPeriod(keys: string, clock: Clock): Typed | undefined {
  const said = readText(keys, { locale: localeOf(clock), holds: "time" });
  if (isRefusal(said)) return said.cause === "time" ? { hour: null, setsPeriod: false } : undefined;
  if (!said.time) return undefined;
  const { hour, minute, second } = said.time;
  return { hour, minute, second, setsPeriod: true };
}

function inNumbers(keys: string, clock: Clock): Typed | undefined {
  const hasSeconds = clock.granularity === "second";
  const text = withColon(keys.replace(/[.h ]+/g, ":"), clock);
  const [, hours, minutes = "", colon, seconds = ""] =
    /^(\d+):(\d{0,2})(:?)(\d{0,2})$/.exec(text) ?? [];
  // More digits with no colon start the last segment anew, as in a native input.
  if (!hours || (seconds && !colon && !hasSeconds)) return undefined;

  const hour = below(24, hours) ?? null;
  const typed = { hour, minute: below(60, minutes), second: below(60, seconds) };
  const setsPeriod = hour === 0 || Number(hour) > 12;
  if (minutes.length < 2 && !colon)
    return { ...typed, setsPeriod, next: { unit: "minute", digits: minutes } };
  if (hasSeconds && seconds.length < 2)
    return { ...typed, setsPeriod, next: { unit: "second", digits: seconds } };
  return { ...typed, setsPeriod, next: { unit: "dayPeriod", digits: "" } };
}

/** Reads the keys so far. Where they say no more than each did by itself, it gives nothing. */
export function readKeys(keys: string, clock: Clock): Typed | undefined {
  const typed = /^[\d:.h ]*$/.test(keys) ? inNumbers(keys, clock) : withPeriod(keys, clock);
  // A control that has only hours cannot hold 14:30.
  const isTooFine =
    clock.granularity === "hour" && typed && typed.minute !== undefined && typed.minute !== 0;
  return isTooFine ? { ...typed, hour: null } : typed;
}
