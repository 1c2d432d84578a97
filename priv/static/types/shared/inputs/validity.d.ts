import type { Context, Props, Shape } from "salad_ui";
type Control = Context<unknown, Shape>;
/** Why a control does not take what is in its box. */
export interface Refusal {
    cause: "unreadable" | "min" | "max" | "unavailable" | "incomplete" | "time" | "skipped" | "ambiguous" | "weekday" | "calendar" | "zone" | "zoned" | "several" | "notation";
    /** The limit that was passed, or an example of the notation, as the control would show it. */
    limit?: string;
}
export declare const hintProps: (control: Control, refusal: Refusal | undefined) => Props;
/** Blocks the form's submit, as a native input would. There is an entry for each `input` part. */
export declare function setValidity(control: Control, refusals: (Refusal | undefined)[]): void;
export {};
