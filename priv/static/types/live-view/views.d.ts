/** The container of the LiveView that an element belongs to, also from the far end of a portal. */
export declare function viewOf(el: Element): HTMLElement | null;
/** Whether an element's LiveView is connected, and not waiting to join or to join again. */
export declare const isConnected: (el: Element) => boolean;
/** Runs `work` synchronously at the end of every patch, also one that calls no hook, until stopped. */
export declare function afterEachPatch(work: () => void): () => void;
/**
 * Runs `work` just before the patch that a LiveView applies as it first joins. No hook has mounted
 * by then, and LiveView has no event for it. But it stamps its container with the root's id first,
 * so that call is the signal. It may come when no patch follows.
 */
export declare function beforeFirstJoin(el: Element, work: () => void): void;
/** The elements that the `<.portal>`s inside `el` have rendered elsewhere in the page. */
export declare function teleportedFrom(el: Element): HTMLElement[];
/** LiveView 1.1 replaces a LiveComponent's root at each patch, if its id is not the server's. */
export declare const isReplacedForItsId: (el: Element) => boolean;
