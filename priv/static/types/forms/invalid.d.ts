/**
 * The browser can show "Please fill in this field" only on an input that takes the focus. So an
 * invalid hidden input is laid over its control, unseen, until the user's next move.
 */
export declare function exposeHiddenInput(input: HTMLElement): void;
