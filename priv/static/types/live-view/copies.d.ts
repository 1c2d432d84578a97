/**
 * While a push is unacknowledged, LiveView patches a copy of the locked element, and morphs the
 * page into that copy on the acknowledgement. A copy has none of LiveView's notes on what the
 * client wrote: our ids would no longer match their parts, which would be torn out of the page, and
 * our styles would return as attributes, which a CSP forbids. So copies are made without them.
 */
export declare function keepCopiesClean(locked: Element[]): void;
