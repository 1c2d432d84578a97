export declare const ROOT = "[data-component][phx-hook]";
/** The roots at and above a node, from the inside out. */
export declare function rootsAround(node: EventTarget | null): Element[];
/** Calls `work` with the page's roots, once the page is parsed and the running script has ended. */
export declare function withFirstRoots(work: (roots: HTMLElement[]) => void): void;
