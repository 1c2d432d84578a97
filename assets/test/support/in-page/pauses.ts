// A debounce acts some time after the last key, so what a test reads meanwhile depends on its speed.
const LONGEST_MS = 300;
const pending = new Set();
const { setTimeout, clearTimeout } = window;

window.setTimeout = (callback, delay, ...rest) => {
  const run = (...args) => {
    pending.delete(id);
    callback(...args);
  };
  const id = setTimeout(run, delay, ...rest);
  if (delay <= LONGEST_MS) pending.add(id);
  return id;
};

window.clearTimeout = (id) => {
  pending.delete(id);
  clearTimeout(id);
};

/** Waits for the short timers that are set now. A clock that sets the next one cannot hold it up. */
export async function pauses() {
  const due = [...pending];
  while (due.some((id) => pending.has(id))) await new Promise(requestAnimationFrame);
}
