import type { CalendarDate, Time } from "@internationalized/date";
import type { Refusal } from "../inputs/validity";
import { type Zone } from "./tokens";
export interface Reader {
    locale: string;
    /** What the control holds. The text may say more, and a `datetime` needs no time. */
    holds: "date" | "datetime" | "time";
    /** The zone whose clocks the control shows. Its names are never ambiguous. */
    timeZone?: string;
}
/** All that a text says. */
export interface Said {
    date?: CalendarDate;
    time?: Time;
    zones: Zone[];
}
type Result = Said | Refusal;
export declare const isRefusal: (result: object) => result is Refusal;
export declare function readText(text: string, reader: Reader): Result;
export {};
