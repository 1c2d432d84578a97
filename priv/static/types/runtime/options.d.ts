import { type Json } from "../dom/json";
/** Reads `data-options`, with keys in camel case and without the unset ones. */
export declare function readOptions(el: Element): Json;
/** The attributes that `data-options` may defer to, which the client must leave alone. */
export declare function optionAttrs(el: Element): string[];
