export declare const ROOT = "[data-component][phx-hook]";
/** The target of a command, whose id may be spelled as a selector. */
export declare const byId: (id: unknown) => HTMLElement | null;
/** The roots at and above a node, from the inside out. */
export declare function rootsAround(node: EventTarget | null): Element[];
/** Calls `work` with the page's roots, once the page is parsed and the running script has ended. */
export declare function withFirstRoots(work: (roots: HTMLElement[]) => void): void;
