import type { Token } from "./tokens";
/** What each word or phrase can mean, by its key. */
export type Words = Map<string, Token[]>;
type Entry = [phrase: string, meaning: Token];
/** Text without case and accents. In scripts such as Thai, a mark makes another word, and stays. */
export declare const plainLetters: (text: string) => string;
/** `p. m.` and `p.m.` are one phrase. */
export declare const keyOf: (plain: string) => string;
export declare function toWords(entries: Entry[]): Words;
/** The locale's words, and the English ones that logs and mail have in every country. */
export declare const wordsOf: (locale: string) => Words;
export {};
