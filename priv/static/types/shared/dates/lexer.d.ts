import type { Token } from "./tokens";
import { type Words } from "./words";
/**
 * Each way to read a text as tokens: in Spanish, "mar" is a month and a weekday. There is none if
 * a single character is left over.
 */
export declare function readingsOf(typed: string, words: Words[]): Token[][];
