import type { Api, Service, Props as ZagProps } from "@zag-js/date-input";
import type { Context, Shape } from "salad_ui";
import { type Clock } from "../../shared/dates/clock";
import type { Refusal } from "../../shared/inputs/validity";
import type { Options } from "../../shared/types";
interface Own extends Clock {
    /** ISO 8601 times. */
    min?: string;
    max?: string;
    placeholderValue?: string;
    describedby?: string;
}
export interface Data extends Shape {
    options: Options<ZagProps, Own>;
    values: {
        value: string;
    };
    state: {
        /** What was typed in a row, from the hour on. */
        keys?: string;
        /** Whether the keys left the hour empty, since no clock has what they spell. */
        isMistyped?: boolean;
        /** Why the last paste changed nothing. It shows until the user goes on. */
        refusal?: Refusal;
    };
}
export type Input = Context<Api, Data>;
export type Segment = ReturnType<Api["getSegments"]>[number];
export declare const inner: (component: {
    service: unknown;
}) => Service;
export declare const parse: (raw: unknown) => string;
export declare const isNumber: ({ type }: Segment) => boolean;
export declare function setValue(input: Input, value: string): void;
/** Forgets the keys and the paste so far. */
export declare function startOver(input: Input): void;
/** Takes what fits one segment as keys, and other text as a whole time. */
export declare function enter(input: Input, segment: Segment, text: string): void;
/** A script or autofill has written into a box, with no keys: a whole time, or a unit of this one. */
export declare function takeFill(input: Input, segment: Segment, text: string): void;
export {};
