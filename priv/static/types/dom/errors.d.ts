/** Logs a fault once per element, so that a stream of patches does not repeat it. */
export declare function report(el: Element | null, message: string, cause?: unknown): void;
/** Runs `work`, and keeps a failure from reaching LiveView or other components. */
export declare function guard(el: Element, what: string, work: () => void): void;
