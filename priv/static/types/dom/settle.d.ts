/**
 * Resolves once machines have acted on what they were sent and the DOM shows it.
 *
 * Zag passes an event through a short chain of microtasks (send, watch, send, publish) and has no
 * signal for its end. Staying within microtasks means that no patch or key can come in between.
 */
export declare function settle(): Promise<void>;
