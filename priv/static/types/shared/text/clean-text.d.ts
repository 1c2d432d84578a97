/** Digits, spaces, dashes and full-width forms as ASCII, with no invisible marks. */
export declare const plainCharacters: (text: string) => string;
/**
 * A whole typed or pasted text in plain characters, without the space and the quotes that a
 * spreadsheet puts around a cell. A tab or a line break inside it stays, for the reader to refuse.
 */
export declare const cleanText: (text: string) => string;
