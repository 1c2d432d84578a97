interface Root {
  rest(): void;
}

/** A root is asked to rest when nothing has reached it for between one and two of these. */
const ROUND_MS = 4000;

/** The roots that are still to be asked, and whether each has been reached in this round. */
const due = new Map<Root, boolean>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Call whenever something reaches a root that may sleep. */
export function restLater(root: Root, wasReached = true): void {
  due.set(root, wasReached);
  timer ??= setTimeout(() => whenIdle(endRound), ROUND_MS);
}

export function cancelRest(root: Root): void {
  due.delete(root);
  if (due.size) return;
  clearTimeout(timer);
  timer = undefined;
}

/** For a page that goes into the background, where it may stay for long. */
export function restAll(): void {
  for (const root of due.keys()) root.rest();
}

function endRound(): void {
  timer = undefined;
  for (const [root, wasReached] of due) {
    restLater(root, false);
    if (!wasReached) root.rest();
  }
}

/** Safari has no `requestIdleCallback`. */
export function whenIdle(work: () => void): void {
  if (typeof requestIdleCallback === "function") requestIdleCallback(work, { timeout: 1000 });
  else setTimeout(work);
}
