import { Time } from "@internationalized/date";
import { type Token } from "./tokens";
/** A place in a row of tokens where a time may be. */
export interface Place {
    before: Token[];
    tokens: Token[];
    after: Token[];
}
export declare function placesOfTime(tokens: Token[]): Place[];
/** The time in whole seconds, if a clock has it. */
export declare function toTime(tokens: Token[]): Time | undefined;
