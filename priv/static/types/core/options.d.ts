/** JSON from the server, whose shape only the receiving component knows. */
export type Json = Record<string, any>;
/** Parses a JSON attribute. One that is missing or malformed gives `empty`. */
export declare function readJson<T extends object>(el: Element, attr: string, empty: T): T;
/** Reads `data-options`, with keys in camel case and without the unset ones. */
export declare function readOptions(el: Element): Json;
/** The attributes that `data-options` may defer to, which the client must leave alone. */
export declare function optionAttrs(el: Element): string[];
/** One value, a list of them or none, as the list of strings that Zag expects. */
export declare function toList(value: unknown): string[];
