export interface Modal {
    content(): HTMLElement | undefined;
    /** What the app wants to stay above it, beside the page's floating notices. */
    guests(): HTMLElement[];
    /** Set if screen readers keep the page, as they must in a tour of it. */
    showsPage?: boolean;
}
export declare const topModal: () => HTMLElement | undefined;
/**
 * Hides the page behind a modal from screen readers, and keeps the app's notices above it, until
 * the returned function is called.
 *
 * This stands in for Zag's own effect, which runs once, so that a patch undoes it, and which would
 * leave a second modal hidden by the first, since ours stay where they are in the page.
 */
export declare function trackModal(modal: Modal): () => void;
/** Call whenever the page has changed. */
export declare function arrangeAroundModal(): void;
