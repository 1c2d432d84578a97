import type { Sticky } from "../dom/spread";
/** Writes attributes so that they outlive patches. */
export declare const sticky: Sticky;
