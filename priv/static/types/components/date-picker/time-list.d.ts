import type { DateValue } from "@internationalized/date";
import { type Timing } from "./moments";
type Settings = Timing & {
    timeStep?: number;
};
/** Fills the `<select>` under a calendar with the times of the chosen day. */
export declare function listTimes(list: HTMLSelectElement, value: DateValue | undefined, options: Settings): void;
export {};
