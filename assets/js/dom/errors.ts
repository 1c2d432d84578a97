const reported = new WeakMap<object, Set<string>>();

/** Logs a fault once per element, so that a stream of patches does not repeat it. */
export function report(el: Element | null, message: string, cause?: unknown): void {
  if (el) {
    const seen = reported.get(el) ?? new Set();
    if (seen.has(message)) return;
    reported.set(el, seen.add(message));
  }
  console.error(`[SaladUI] ${el?.id ? `#${el.id}: ` : ""}${message}`, ...(cause ? [cause] : []));
}

/** Runs `work`, and keeps a failure from reaching LiveView or other components. */
export function guard(el: Element, what: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    report(el, `${what} failed: ${error instanceof Error ? error.message : error}`, error);
  }
}
