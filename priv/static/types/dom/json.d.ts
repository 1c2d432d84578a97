/** JSON from the server, whose shape only the receiving component knows. */
export type Json = Record<string, any>;
/** What Zag gives for a part, under React's names: `onClick`, `tabIndex`, `style`, `children`. */
export type Props = Json;
/** Parses a JSON attribute. One that is missing or malformed gives `empty`. */
export declare function readJson<T extends object>(el: Element, attr: string, empty: T): T;
/** One value, a list of them or none, as the list of strings that Zag expects. */
export declare function toList(value: unknown): string[];
