import { clientOnly } from "../dom/client-only";
import { liveJS } from "./socket";
import { isConnected, viewOf } from "./views";

/**
 * While a push is unacknowledged, LiveView patches a copy of the locked element, and morphs the
 * page into that copy on the acknowledgement. A copy has none of LiveView's notes on what the
 * client wrote: our ids would no longer match their parts, which would be torn out of the page, and
 * our styles would return as attributes, which a CSP forbids. So copies are made without them.
 */
export function keepCopiesClean(locked: Element[]): void {
  for (const el of locked) el.cloneNode = cleanCopy;
}

function cleanCopy(this: Element, deep?: boolean): Node {
  const copy = Node.prototype.cloneNode.call(this, deep) as HTMLElement;
  // A LiveView that joins again copies its forms to recover them. Such a copy must match the page
  // node for node, or LiveView moves the nodes that differ out of the page and into the copy.
  if (!isConnected(this) && viewOf(this)) return copy;

  const originals = [this, ...this.querySelectorAll("*")];
  [copy, ...copy.querySelectorAll("*")].forEach((el, index) => {
    for (const name of clientOnly(originals[index] as Element)) el.removeAttribute(name);
  });
  // LiveView 1.1 replaces the locked element itself if its copy ends up with another id.
  if (this.id && !copy.id) liveJS()?.setAttribute(copy, "id", this.id);
  return copy;
}
