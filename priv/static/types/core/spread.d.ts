import type { LiveJS } from "./live";
import type { Json } from "./options";
/** What Zag gives for a part, under React's names: `onClick`, `tabIndex`, `style`, `children`. */
export type Props = Json;
/** Keeps one element in step with its props, by comparing with the DOM rather than a cache. */
export declare class Spread {
    private el;
    private js;
    /** Every attribute that we have a say in, with what we last wrote to it. */
    private written;
    /** What each of those held before, to give back. */
    private original;
    private listening;
    private props;
    private blurring;
    constructor(el: HTMLElement, js: () => LiveJS);
    /** The attribute as the server rendered it, or `null` if it is absent or ours. */
    serverAttr(name: string): string | null;
    apply(props: Props): void;
    /** Lets go of an element that is no longer a part, and leaves it as the server rendered it. */
    release(): void;
    /** The patch after a reconnect matches nodes by id alone, so ours must not be there. */
    dropId(): void;
    handleEvent(event: Event): void;
    private dispatch;
    private listen;
    private write;
    /** Ours go beside the ones that the server or another component put there. */
    private addTokens;
}
