import { type CalendarDateTime, type ZonedDateTime } from "@internationalized/date";
import type { Refusal } from "../inputs/validity";
import type { Zone } from "./tokens";
import { type Words } from "./words";
/** The one spelling of a zone's IANA id, if the browser knows it. */
export declare function zoneId(timeZone: string): string | undefined;
/** The names of zones, for a control on the clocks of `own`, whose names come before all others. */
export declare const zoneWordsOf: (locale: string, own: string) => Words;
/** The moments at which a zone's clocks show a time: none in a gap, and two in a repeated hour. */
export declare function momentsAt(clock: CalendarDateTime, id: string): ZonedDateTime[];
/**
 * The one moment that a time is in all the zones that a text names. A name out of its season is
 * refused: some who write "EST" in July mean five hours from UTC, and most mean four.
 */
export declare function momentIn(clock: CalendarDateTime, zones: Zone[]): ZonedDateTime | Refusal;
