/** Something that LiveView has sent: a binding's event, a form's, or one of ours. */
export interface Push {
    source: Element;
    isSubmit: boolean;
    /** The elements that take no patch until the reply. */
    locked: Element[];
    /** Resolves on the reply. If the connection is lost first, it never does. */
    ack: Promise<unknown>;
}
/** Resolves once the latest push has its reply, or never will. */
export declare const lastReply: () => Promise<unknown>;
/** Stops waiting for replies, which are lost when the connection is. */
export declare function abandonPushes(): void;
export declare function watchPushes(listener: (push: Push) => void): void;
/**
 * Pushes an event from inside `root`, and gives its acknowledgement if it went out.
 *
 * LiveView holds back patches to the element that pushes, until the reply. So a throwaway element
 * pushes, and then waits for the reply in the head, where no patch can remove it.
 */
export declare function push(root: Element, event: string, options: object): Promise<unknown> | undefined;
