/**
 * Resolves once the page shows the outcome of all that it has asked of the server. LiveView has no
 * event for the end of a patch that Back has started, so this asks until it is over.
 */
export declare function caughtUp(): Promise<void>;
