export declare function markClientOnly(el: Element, name: string, on: boolean): void;
export declare const clientOnly: (el: Element) => string[];
/** Sets or removes an attribute that the server knows nothing of. */
export declare function setClientAttr(el: Element, name: string, value: string | null): void;
/** Writes only what differs, since every write is a mutation that the core has to look at. */
export declare function setAttr(el: Element, name: string, value: string | null): void;
