import type { LiveJS } from "./types";

/**
 * While a push is unacknowledged, LiveView patches a copy of the locked element, and morphs the
 * page into that copy on the acknowledgement. A copy has none of LiveView's notes on what the
 * client wrote: our ids would no longer match their parts, which would be torn out of the page, and
 * our styles would return as attributes, which a CSP forbids. So copies are made without them.
 */
const clientOnly = new WeakMap<Element, Set<string>>();

/** Records whether an attribute of `el` exists only because the client wrote it. */
export function markClientOnly(el: Element, name: string, on: boolean): void {
  if (on) clientOnly.set(el, (clientOnly.get(el) ?? new Set<string>()).add(name));
  else clientOnly.get(el)?.delete(name);
}

/** Set while copies are to be cleaned. */
let js: LiveJS | undefined;

export function keepCopiesClean(locked: Element[], commands: LiveJS): void {
  js = commands;
  for (const el of locked) el.cloneNode = cleanCopy;
}

/** Form recovery takes a copy too, and that one must match the page, node for node. */
export function allowExactCopies(): void {
  js = undefined;
}

function cleanCopy(this: Element, deep?: boolean): Node {
  const copy = Node.prototype.cloneNode.call(this, deep) as Element;
  if (!js) return copy;
  const originals = [this, ...this.querySelectorAll("*")];
  [copy, ...copy.querySelectorAll("*")].forEach((el, index) => {
    for (const name of clientOnly.get(originals[index] as Element) ?? []) el.removeAttribute(name);
  });
  // LiveView 1.1 replaces the locked element itself if its copy ends up with another id.
  if (this.id && !copy.id) js.setAttribute(copy as HTMLElement, "id", this.id);
  return copy;
}
