/** Submits a form through its default button, as seen from `from`, or directly if it has none. */
export declare function submitFrom(from: Element, form: HTMLFormElement): void;
/**
 * A `keypress` listener that has Enter do what it would among native controls. The browser alone
 * would press a button in a closed dialog, and count our hidden inputs as text fields, of which a
 * form with no button may have only one. Where it comes to the right result, it is left to do so.
 */
export declare function submitOnEnter(event: KeyboardEvent): void;
