import type { Json } from "../dom/json";

/**
 * A `phx-click` that does nothing. LiveView runs only the nearest binding above a click, so this
 * hides those further out. Stopping the event would hide it from `phx-click-away` as well.
 */
export const CLICK_BARRIER = "[]";

/** An element's `phx-value-*` attributes, as params. */
export function phxValues(el: Element): Json {
  const attrs = [...el.attributes].filter(({ name }) => name.startsWith("phx-value-"));
  return Object.fromEntries(attrs.map(({ name, value }) => [name.slice(10), value]));
}

/**
 * LiveView listens on the window, and looks for a key or focus binding on the event's very target.
 * This has it take an event that is still on its way there for one on `el`.
 */
export function redirect(event: Event, el: Element): Event {
  return Object.defineProperty(event, "target", { value: el, configurable: true });
}

/** Runs the `phx-focus` or `phx-blur` of an element that cannot have the focus itself. */
export function runFocusBinding(el: Element, binding: "phx-focus" | "phx-blur"): void {
  if (!el.hasAttribute(binding)) return;
  const event = new FocusEvent(binding === "phx-focus" ? "focusin" : "focusout");
  window.dispatchEvent(redirect(event, el));
}

/**
 * Gives `el` what LiveView reads from an input: the `value` that it adds to a binding's params, and
 * the `tabIndex` and `focus` that `JS.focus` needs. These are properties, so Tab does not stop there.
 */
export function passForInput(el: HTMLElement, value: () => unknown, focus: () => void): void {
  Object.defineProperties(el, {
    value: { get: value, configurable: true },
    tabIndex: { get: () => 0, set() {}, configurable: true },
    focus: { value: focus, configurable: true, writable: true },
  });
}

/** Whether LiveView waits before it pushes a change to this input. */
export const isDebounced = (input: Element): boolean => input.hasAttribute("phx-debounce");

/** Whether a change to this input is pushed to the server. */
export const hasChangeBinding = (input: HTMLInputElement): boolean =>
  !!input.form && [input, input.form].some((el) => el.hasAttribute("phx-change"));
