/** A component rests when nothing has reached it for between one and two of these. */
const ROUND_MS = 4000;

export interface Sleeper {
  /** Goes back to sleep, unless it is in use. Tells whether there is any point in asking again. */
  rest(): boolean;
}

/** The awake components that may sleep, and whether each has been reached in this round. */
const sleepers = new Map<Sleeper, boolean>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Call whenever something reaches a component that may sleep. */
export function stir(sleeper: Sleeper): void {
  sleepers.set(sleeper, true);
  timer ??= setTimeout(() => whenIdle(endRound), ROUND_MS);
}

export function forget(sleeper: Sleeper): void {
  sleepers.delete(sleeper);
  if (sleepers.size) return;
  clearTimeout(timer);
  timer = undefined;
}

/** For a page that goes into the background, where it may stay for long. */
export function restAll(): void {
  for (const sleeper of sleepers.keys()) if (!sleeper.rest()) forget(sleeper);
}

function endRound(): void {
  timer = undefined;
  for (const [sleeper, wasReached] of sleepers) {
    if (!wasReached && !sleeper.rest()) {
      forget(sleeper);
    } else {
      stir(sleeper);
      sleepers.set(sleeper, false);
    }
  }
}

/** Safari has no `requestIdleCallback`. */
export function whenIdle(work: () => void): void {
  if (typeof requestIdleCallback === "function") requestIdleCallback(work, { timeout: 1000 });
  else setTimeout(work);
}
