import {
  type CalendarDateTime,
  fromAbsolute,
  toCalendarDateTime,
  toZoned,
  type ZonedDateTime,
} from "@internationalized/date";
import type { Refusal } from "../inputs/validity";
import { gregorian, remembered } from "./formats";
import type { Token, Zone } from "./tokens";
import { toWords, type Words } from "./words";

const HOUR = 3_600_000;

/** Abbreviations with their hours from UTC. One that is here twice is ambiguous. */
const ABBREVIATIONS: Record<string, Record<string, number>> = {
  "Pacific/Honolulu": { HST: -10 },
  "America/Anchorage": { AKST: -9, AKDT: -8 },
  "America/Los_Angeles": { PST: -8, PDT: -7 },
  "America/Denver": { MST: -7, MDT: -6 },
  "America/Chicago": { CST: -6, CDT: -5 },
  "America/Havana": { CST: -5, CDT: -4 },
  "America/New_York": { EST: -5, EDT: -4 },
  "America/Sao_Paulo": { BRT: -3 },
  "Europe/Lisbon": { WET: 0, WEST: 1 },
  "Europe/London": { BST: 1 },
  "Europe/Dublin": { IST: 1 },
  "Europe/Berlin": { CET: 1, CEST: 2, MEZ: 1, MESZ: 2 },
  "Europe/Athens": { EET: 2, EEST: 3 },
  "Europe/Moscow": { MSK: 3 },
  "Africa/Lagos": { WAT: 1 },
  "Africa/Johannesburg": { SAST: 2 },
  "Africa/Nairobi": { EAT: 3 },
  "Asia/Jerusalem": { IST: 2, IDT: 3 },
  "Asia/Karachi": { PKT: 5 },
  "Asia/Kolkata": { IST: 5.5 },
  "Asia/Dhaka": { BST: 6 },
  "Asia/Jakarta": { WIB: 7 },
  "Asia/Shanghai": { CST: 8 },
  "Asia/Taipei": { CST: 8 },
  "Asia/Hong_Kong": { HKT: 8 },
  "Asia/Singapore": { SGT: 8 },
  "Asia/Seoul": { KST: 9 },
  "Asia/Tokyo": { JST: 9 },
  "Australia/Perth": { AWST: 8 },
  "Australia/Adelaide": { ACST: 9.5, ACDT: 10.5 },
  "Australia/Sydney": { AEST: 10, AEDT: 11 },
  "Pacific/Auckland": { NZST: 12, NZDT: 13 },
};

/** The one spelling of a zone's IANA id, if the browser knows it. */
export function zoneId(timeZone: string): string | undefined {
  try {
    return gregorian("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

const named = (name: string, zone: Zone): [string, Token] => [name, { kind: "Z", zone }];

/** What `Intl` calls a zone in winter, in summer and all year. */
function namesOf(id: string, locale: string) {
  const seasons = [0, 6].map((month) => Date.UTC(new Date().getFullYear(), month, 15));
  return (["short", "long", "shortGeneric", "longGeneric"] as const).flatMap((timeZoneName) => {
    const format = gregorian(locale, { timeZone: id, timeZoneName });
    return seasons.map((at) => {
      const name = format.formatToParts(at).find(({ type }) => type === "timeZoneName")?.value;
      const offset = timeZoneName.endsWith("Generic") ? undefined : fromAbsolute(at, id).offset;
      return named(name ?? "", { id, offset });
    });
  });
}

/** The names of zones, for a control on the clocks of `own`, whose names come before all others. */
export const zoneWordsOf = remembered((locale: string, own: string): Words => {
  const usual = toWords(
    Object.entries(ABBREVIATIONS).flatMap(([id, names]) =>
      Object.entries(names).map(([name, hours]) => named(name, { id, offset: hours * HOUR })),
    ),
  );
  for (const [key, meanings] of usual) {
    const isOwn = ({ zone }: Token) => own && zoneId(zone?.id ?? "") === zoneId(own);
    if (meanings.length > 1) usual.set(key, [meanings.find(isOwn) ?? { kind: "Z", zone: {} }]);
  }
  // In the Philippines, PST is the country's own time.
  if (own === "Asia/Manila") usual.set("pst", [{ kind: "Z", zone: { id: own } }]);
  const names = own ? [locale, "en"].flatMap((language) => namesOf(own, language)) : [];
  return new Map([...usual, ...toWords(names)]);
});

/** The moments at which a zone's clocks show a time: none in a gap, and two in a repeated hour. */
export function momentsAt(clock: CalendarDateTime, id: string): ZonedDateTime[] {
  const [first, last] = [toZoned(clock, id, "earlier"), toZoned(clock, id, "later")];
  return (first.offset === last.offset ? [first] : [first, last]).filter(
    (moment) => toCalendarDateTime(moment).compare(clock) === 0,
  );
}

/**
 * The one moment that a time is in all the zones that a text names. A name out of its season is
 * refused: some who write "EST" in July mean five hours from UTC, and most mean four.
 */
export function momentIn(clock: CalendarDateTime, zones: Zone[]): ZonedDateTime | Refusal {
  if (zones.some(({ isWrong }) => isWrong)) return { cause: "zone" };
  const fixed = zones.find(({ id, offset }) => !id && offset !== undefined)?.offset;
  const offsetsOf = ({ id, offset }: Zone): number[] => {
    if (offset !== undefined && fixed !== undefined) return [offset];
    if (!id) return fixed === undefined ? [] : [fixed];
    const offsets = momentsAt(clock, id).map((moment) => moment.offset);
    return offsets.filter((it) => it === (offset ?? it));
  };
  const [offset, other] = zones
    .map(offsetsOf)
    .reduce((common, offsets) => common.filter((it) => offsets.includes(it)));

  if (other !== undefined) return { cause: "ambiguous" };
  if (offset !== undefined) return toZoned(clock, "UTC").subtract({ milliseconds: offset });
  return { cause: zones.some(({ id }) => id && !momentsAt(clock, id)[0]) ? "skipped" : "zone" };
}
