interface Waiter {
    /** Set once LiveView has mounted its hook. */
    readonly hook?: unknown;
    readonly mounted: boolean;
}
export declare function afterJoin(waiter: Waiter, work: () => void): void;
/** Call when a hook mounts. It waits for the rest of the join, which mounts the other hooks. */
export declare function catchUp(): void;
export {};
