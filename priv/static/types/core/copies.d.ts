import type { LiveJS } from "./live";
/** Records whether an attribute of `el` exists only because the client wrote it. */
export declare function markClientOnly(el: Element, name: string, on: boolean): void;
export declare function keepCopiesClean(locked: Element[], commands: LiveJS): void;
/** Form recovery takes a copy too, and that one must match the page, node for node. */
export declare function allowExactCopies(): void;
