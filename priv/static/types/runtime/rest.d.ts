export interface Sleeper {
    /** Goes back to sleep, unless it is in use. Tells whether there is any point in asking again. */
    rest(): boolean;
}
/** Call whenever something reaches a component that may sleep. */
export declare function stir(sleeper: Sleeper): void;
export declare function forget(sleeper: Sleeper): void;
/** For a page that goes into the background, where it may stay for long. */
export declare function restAll(): void;
/** Safari has no `requestIdleCallback`. */
export declare function whenIdle(work: () => void): void;
