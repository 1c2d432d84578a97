/** Holds a root's events until `start` succeeds. If it fails, the next such event tries again. */
export declare function holdEventsUntil(root: HTMLElement, start: () => Promise<unknown>): Promise<void>;
/** Call before any other listener is added, since none of them may hear a held event. */
export declare function listenForHeldEvents(): void;
