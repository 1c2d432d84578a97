/** Marks what stays in reach while a modal is open: it is announced, and takes Tab and clicks. */
export declare const OVER_MODAL = "[data-over-modal]";
/**
 * Lifts these elements above the modals, and lets down those that were lifted before. No z-index
 * reaches above the top layer, so they have to enter it too.
 */
export declare function raiseOverModal(elements: HTMLElement[]): void;
/**
 * The notices that float over the page, as Phoenix's flash and "connection lost" do. Hidden ones
 * count, since `JS.show` brings them up without a patch.
 */
export declare function floatingNotices(): HTMLElement[];
