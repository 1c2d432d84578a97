// Counts what the library holds on to outside its own elements.
import { timers } from "./timers";

/** The listeners of each target. As with a timer, the `origin` of each tells who added it. */
const listeners = new Map();
const observers = new Set();

const isOurs = (line) => /\/assets\/(test-app|vendor)/.test(line);
const isLibrary = ({ origin }) => origin.stack.split("\n").find(isOurs)?.includes("test-app.js");
const captures = (options) => options === true || !!options?.capture;

const { addEventListener, removeEventListener } = EventTarget.prototype;

EventTarget.prototype.addEventListener = function (type, listener, options) {
  const target = this ?? window;
  forget(target, type, listener, options);
  const entry = { target, type, listener, capture: captures(options), origin: new Error() };
  listeners.set(target, (listeners.get(target) ?? new Set()).add(entry));
  const drop = () => listeners.get(target).delete(entry);
  if (options?.once) addEventListener.call(target, type, drop, options);
  if (options?.signal) addEventListener.call(options.signal, "abort", drop);
  addEventListener.call(target, type, listener, options);
};

EventTarget.prototype.removeEventListener = function (type, listener, options) {
  forget(this ?? window, type, listener, options);
  removeEventListener.call(this ?? window, type, listener, options);
};

function forget(target, type, listener, options) {
  for (const entry of listeners.get(target) ?? []) {
    const isSame = entry.type === type && entry.listener === listener;
    if (isSame && entry.capture === captures(options)) listeners.get(target).delete(entry);
  }
}

const { observe, disconnect } = MutationObserver.prototype;

MutationObserver.prototype.observe = function (target, options) {
  observers.add({ observer: this, target, origin: new Error() });
  observe.call(this, target, options);
};

MutationObserver.prototype.disconnect = function () {
  for (const entry of observers) if (entry.observer === this) observers.delete(entry);
  disconnect.call(this);
};

const isAlive = ({ target }) => !(target instanceof Node) || target.isConnected;
const held = (entries) => [...entries].filter(isAlive).filter(isLibrary);

/** How many long timeouts the library has set and not cleared. */
export const countTimeouts = () => held(timers.uncleared()).length;

export function leaks() {
  const listening = [...listeners.values()].flatMap(held);
  return {
    listeners: listening.map(({ type }) => type).sort(),
    inComponents: listening.filter(({ target }) => target.closest?.("[data-component]")).length,
    observers: held(observers).length,
    timers: held(timers.pending()).map(({ kind }) => kind),
    page: [
      document.body.style.cssText,
      ...document.body.getAttributeNames().filter((name) => /inert|lock/.test(name)),
      ...[...document.querySelectorAll("#view [aria-hidden], #view [inert], :popover-open")].map(
        (el) => el.outerHTML,
      ),
    ].filter(Boolean),
  };
}
