interface Root {
    rest(): void;
}
/** Call whenever something reaches a root that may sleep. */
export declare function restLater(root: Root, wasReached?: boolean): void;
export declare function cancelRest(root: Root): void;
/** For a page that goes into the background, where it may stay for long. */
export declare function restAll(): void;
/** Safari has no `requestIdleCallback`. */
export declare function whenIdle(work: () => void): void;
export {};
