import { type Clock } from "../../shared/dates/clock";
/** What the keys say. A unit that no clock has is `null`, and one not yet typed is missing. */
export interface Typed {
    hour: number | null;
    minute?: number | null;
    second?: number | null;
    /** Whether `hour` is one of 24. Otherwise the period stays as it is. */
    setsPeriod: boolean;
    /** The segment that takes the next key, and the digit that it has so far. */
    next?: {
        unit: "minute" | "second" | "dayPeriod";
        digits: string;
    };
}
/** Reads the keys so far. Where they say no more than each did by itself, it gives nothing. */
export declare function readKeys(keys: string, clock: Clock): Typed | undefined;
