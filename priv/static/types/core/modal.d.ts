export declare const topModal: () => HTMLElement | undefined;
/**
 * Hides the page behind a modal from screen readers, until the returned function is called.
 *
 * This stands in for Zag's own effect, which runs once, so that a patch undoes it, and which would
 * leave a second modal hidden by the first, since ours stay where they are in the page.
 */
export declare function trackModal(content: () => HTMLElement | undefined): () => void;
export declare function hideBehindModal(): void;
