import type { Json } from "salad_ui";
/** A copy of the JSON, with each `var(--name)` replaced by its colour. */
export declare function resolveColors(el: Element, json: Json): Json;
export declare function themedDataset(el: Element, type: string, dataset: Json, index: number): Json;
export declare function themedOptions(el: Element, type: string): Json;
