import type { Json } from "../dom/json";
/**
 * A `phx-click` that does nothing. LiveView runs only the nearest binding above a click, so this
 * hides those further out. Stopping the event would hide it from `phx-click-away` as well.
 */
export declare const CLICK_BARRIER = "[]";
/** An element's `phx-value-*` attributes, as params. */
export declare function phxValues(el: Element): Json;
/**
 * LiveView listens on the window, and looks for a key or focus binding on the event's very target.
 * This has it take an event that is still on its way there for one on `el`.
 */
export declare function redirect(event: Event, el: Element): Event;
/** Runs the `phx-focus` or `phx-blur` of an element that cannot have the focus itself. */
export declare function runFocusBinding(el: Element, binding: "phx-focus" | "phx-blur"): void;
/**
 * Gives `el` what LiveView reads from an input: the `value` that it adds to a binding's params, and
 * the `tabIndex` and `focus` that `JS.focus` needs. These are properties, so Tab does not stop there.
 */
export declare function passForInput(el: HTMLElement, value: () => unknown, focus: () => void): void;
/** Whether LiveView waits before it pushes a change to this input. */
export declare const isDebounced: (input: Element) => boolean;
/** Whether a change to this input is pushed to the server. */
export declare const hasChangeBinding: (input: HTMLInputElement) => boolean;
