/** The element of an overlay that is in the top layer while the overlay is open. */
export declare const OVERLAY = "[data-part=positioner],[data-part=backdrop]";
export declare const isBox: (node: unknown) => node is HTMLInputElement;
export declare const isTextInput: (node: unknown) => node is HTMLInputElement;
/** Whether the browser has a use of its own for letters and arrow keys in this element. */
export declare const isTextField: (node: unknown) => boolean;
/**
 * Whether a click or a key only bubbles through the part `el`, and is meant for something that the
 * app put inside it: a text field, or another component's overlay. Without this check, a menu would
 * take the letters typed into a filter box for typeahead, and a tree the arrow keys of a dialog.
 */
export declare function isForeign(event: Event, el: Element): boolean;
