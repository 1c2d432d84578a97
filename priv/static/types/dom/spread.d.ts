import type { Props } from "./json";
/** A way to write attributes so that patches keep them. */
export interface Sticky {
    /** Tells whether the attribute will last. Before LiveView is up, it will not. */
    write(el: HTMLElement, name: string, value: string | null): boolean;
    /** Leaves these attributes to the server again. */
    forget(el: HTMLElement, names: string[]): void;
    /** If a patch has made something else of a part's node, the attributes that it sent for that. */
    takeSuccessor(el: HTMLElement): Map<string, string> | undefined;
}
/** Keeps one element in step with its props, by comparing with the DOM rather than a cache. */
export declare class Spread {
    private el;
    private sticky;
    /** Picks out the events that the props must not hear. */
    private ignores?;
    /** Every attribute that we have a say in, with what we last wrote to it. */
    private written;
    /** What each of those held before, to give back. */
    private original;
    /** Those of the sticky ones that patches will keep. */
    private kept;
    private listening;
    private props;
    private blurring;
    constructor(el: HTMLElement, sticky: Sticky, 
    /** Picks out the events that the props must not hear. */
    ignores?: ((event: Event, el: Element) => boolean) | undefined);
    /** The attribute as the server rendered it, or `null` if it is absent or ours. */
    serverAttr(name: string): string | null;
    apply(props: Props): void;
    /** Stops listening until the next `apply`. */
    mute(): void;
    /** Lets go of an element that is no longer a part, and leaves it as the server rendered it. */
    release(): void;
    /** The patch of a join matches nodes by id alone, and would replace one that has an id of ours. */
    dropId(): void;
    handleEvent(event: Event): void;
    private dispatch;
    private listen;
    private write;
    /** Ours go beside the ones that the server or another component put there. */
    private addTokens;
}
