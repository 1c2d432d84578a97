// The one wrapper of the page's timers. With it, a test can list them, and need not wait for them.

/** The longest delay of a debounce or a hover. */
const SHORT_MS = 300;

interface Timer {
  kind: string;
  /** Its stack tells who set the timer. That is slow to read, so it is read only on demand. */
  origin: Error;
  delay: number;
  due: number;
  runNow(): void;
}

const pending = new Map<string, Timer>();
const uncleared = new Map<string, Timer>();
let skipsShortDelays = false;

for (const [kind, clear] of [
  ["setTimeout", "clearTimeout"],
  ["setInterval", "clearInterval"],
  ["requestAnimationFrame", "cancelAnimationFrame"],
]) {
  const [start, stop] = [window[kind].bind(window), window[clear].bind(window)];
  const key = (id) => `${kind === "requestAnimationFrame" ? "frame" : "timer"} ${id}`;

  window[kind] = (callback, delay = 0, ...rest) => {
    const run = (...args) => {
      if (kind !== "setInterval") pending.delete(key(id));
      callback(...args);
    };
    const runNow = () => {
      stop(id);
      run(...rest);
    };
    const isSkipped = skipsShortDelays && kind === "setTimeout" && delay <= SHORT_MS;
    const id = start(run, isSkipped ? 0 : delay, ...rest);
    const due = performance.now() + delay;
    const timer = { kind, origin: new Error(), delay, due, runNow };
    pending.set(key(id), timer);
    if (kind === "setTimeout" && delay > SHORT_MS) uncleared.set(key(id), timer);
    return id;
  };

  window[clear] = (id) => {
    if (pending.delete(key(id))) uncleared.delete(key(id));
    stop(id);
  };
}

export const timers = {
  pending: () => [...pending.values()],

  /** The long timeouts that are set or have run. Time alone does not change this list. */
  uncleared: () => [...uncleared.values()],

  /**
   * Runs the timeouts of up to `longest` ms that are set now, in their order and a frame apart.
   * Those that they set in turn are left, so a clock cannot hold this up.
   */
  async runPending(longest = SHORT_MS) {
    const timeouts = [...pending]
      .filter(([, { kind, delay }]) => kind === "setTimeout" && delay <= longest)
      .sort(([, a], [, b]) => a.due - b.due);
    for (const [key] of timeouts) {
      if (pending.has(key)) await new Promise(requestAnimationFrame);
      pending.get(key)?.runNow();
    }
  },

  /** While this is on, each short timeout that is set is due at once. */
  skipShortDelays(isOn: boolean) {
    skipsShortDelays = isOn;
  },
};
