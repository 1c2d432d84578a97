/** Records whether an attribute of `el` exists only because the client wrote it. */
export declare function markClientOnly(el: Element, name: string, on: boolean): void;
export declare const isClientOnly: (el: Element, name: string) => boolean;
export declare function keepCopiesClean(locked: Element): void;
