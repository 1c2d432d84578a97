// Counts what the library holds on to outside its own elements.
const listeners = new Set();
const timers = new Map();
const observers = new Set();

const isLibrary = () => new Error().stack.split("\n").find(isOurs)?.includes("test-app.js");
const isOurs = (line) => /\/assets\/(test-app|vendor)/.test(line);
const captures = (options) => options === true || !!options?.capture;

const { addEventListener, removeEventListener } = EventTarget.prototype;

EventTarget.prototype.addEventListener = function (type, listener, options) {
  const target = this ?? window;
  if (isLibrary()) {
    forget(target, type, listener, options);
    const entry = { target, type, listener, capture: captures(options) };
    listeners.add(entry);
    const drop = () => listeners.delete(entry);
    if (options?.once) addEventListener.call(target, type, drop, options);
    if (options?.signal) addEventListener.call(options.signal, "abort", drop);
  }
  addEventListener.call(target, type, listener, options);
};

EventTarget.prototype.removeEventListener = function (type, listener, options) {
  forget(this ?? window, type, listener, options);
  removeEventListener.call(this ?? window, type, listener, options);
};

function forget(target, type, listener, options) {
  for (const entry of listeners) {
    const isSame = entry.target === target && entry.type === type && entry.listener === listener;
    if (isSame && entry.capture === captures(options)) listeners.delete(entry);
  }
}

for (const [set, clear] of [
  ["setTimeout", "clearTimeout"],
  ["setInterval", "clearInterval"],
  ["requestAnimationFrame", "cancelAnimationFrame"],
]) {
  const [start, stop] = [window[set].bind(window), window[clear].bind(window)];
  const key = (id) => `${set === "requestAnimationFrame" ? "frame" : "timer"} ${id}`;
  window[set] = (callback, ...rest) => {
    const id = start(
      (...args) => {
        if (set !== "setInterval") timers.delete(key(id));
        callback(...args);
      },
      ...rest,
    );
    if (isLibrary()) timers.set(key(id), set);
    return id;
  };
  window[clear] = (id) => {
    timers.delete(key(id));
    stop(id);
  };
}

const { observe, disconnect } = MutationObserver.prototype;

MutationObserver.prototype.observe = function (target, options) {
  if (isLibrary()) observers.add({ observer: this, target });
  observe.call(this, target, options);
};

MutationObserver.prototype.disconnect = function () {
  for (const entry of observers) if (entry.observer === this) observers.delete(entry);
  disconnect.call(this);
};

const isAlive = ({ target }) => !(target instanceof Node) || target.isConnected;

export function leaks() {
  return {
    listeners: [...listeners]
      .filter(isAlive)
      .map(({ type }) => type)
      .sort(),
    inComponents: [...listeners].filter(
      (it) => isAlive(it) && it.target.closest?.("[data-component]"),
    ).length,
    observers: [...observers].filter(isAlive).length,
    timers: [...timers.values()],
    page: [
      document.body.style.cssText,
      ...document.body.getAttributeNames().filter((name) => /inert|lock/.test(name)),
      ...[...document.querySelectorAll("#view [aria-hidden], #view [inert], :popover-open")].map(
        (el) => el.outerHTML,
      ),
    ].filter(Boolean),
  };
}
