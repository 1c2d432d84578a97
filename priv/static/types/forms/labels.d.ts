/** The element that a control's label names. */
export declare const labelled: (root: HTMLElement) => HTMLElement | undefined;
/** A browser takes a name from `<label for>` only for a native control, which a root is not. */
export declare function adoptLabel(root: HTMLElement): void;
/** Gives a control the focus, at once: to its text box, its picked radio, or its first tab stop. */
export declare function focusControl(root: HTMLElement): void;
