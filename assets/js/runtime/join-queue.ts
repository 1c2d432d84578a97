interface Waiter {
  /** Set once LiveView has mounted its hook. */
  readonly hook?: unknown;
  readonly mounted: boolean;
}

/** If the socket never comes, a timer's ticks would otherwise pile up without end. */
const LIMIT = 1000;

/** What waits for a join, in the order that it happened, whichever component it is for. */
let queue: [Waiter, () => void][] = [];

export function afterJoin(waiter: Waiter, work: () => void): void {
  if (queue.length < LIMIT) queue.push([waiter, work]);
}

/** Call when a hook mounts. It waits for the rest of the join, which mounts the other hooks. */
export function catchUp(): void {
  if (!queue.length) return;
  queueMicrotask(() => {
    const due = queue.filter(([waiter]) => waiter.mounted && waiter.hook);
    queue = queue.filter(([waiter]) => waiter.mounted && !waiter.hook);
    for (const [, work] of due) work();
  });
}
