/** The element of an overlay that is in the top layer while the overlay is open. */
export declare const OVERLAY = "[data-part=positioner],[data-part=backdrop]";
export declare const isBox: (node: unknown) => node is HTMLInputElement;
export declare const isTextInput: (node: unknown) => node is HTMLInputElement;
/** Whether the browser has a use of its own for letters and arrow keys in this element. */
export declare function isTextField(node: unknown): boolean;
