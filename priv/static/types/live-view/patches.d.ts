/**
 * Runs `work` synchronously at the start of every patch. That needs the socket, so call this again
 * once a hook has mounted: the same `work` is added only once.
 */
export declare function beforeEachPatch(work: () => void): void;
/**
 * Runs `send`, and then `work` as the reply to its last push arrives, just before that reply's
 * patch. Resolves to whether anything was pushed. If the connection is lost, `work` never runs.
 */
export declare function beforeReply(send: () => void, work: () => void): Promise<boolean>;
