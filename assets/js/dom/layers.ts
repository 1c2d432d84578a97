import { finiteAnimations } from "./presence";

/** Whether a part is in the top layer. `"above"` also stays over whatever opens later. */
export type Layer = boolean | "above";

/** What is in the top layer, from the bottom up. */
const layers = new Map<HTMLElement, Layer>();

const isShown = (el: Element) => el.matches(":popover-open");

/** The layer that opened last, of those that do not stay above the others. */
export const topLayer = (): HTMLElement | undefined =>
  [...layers].findLast(([el, kind]) => kind === true && el.dataset.state !== "closed")?.[0];

export function setLayer(el: HTMLElement, layer: Layer): void {
  if (!layer) {
    if (layers.delete(el) && isShown(el)) el.hidePopover();
  } else if (!layers.has(el) && el.isConnected) {
    layers.set(el, layer);
    el.showPopover();
    for (const [other, kind] of [...layers]) {
      if (kind !== "above" || other === el) continue;
      layers.delete(other);
      layers.set(other, kind);
      raise(other);
    }
  }
}

/** A node that a patch moves falls out of the top layer. Puts those back, in their old order. */
export function restoreLayers(): void {
  let fallen = false;
  for (const el of layers.keys()) {
    fallen ||= el.isConnected && !isShown(el);
    if (fallen) raise(el);
  }
}

function raise(el: HTMLElement): void {
  if (!el.isConnected || !el.popover) return;
  if (isShown(el)) el.hidePopover();
  el.showPopover();
}

/** A node that a patch moves would play its entry animation again. */
export function skipAnimations(el: Element): void {
  for (const animation of finiteAnimations(el, true)) {
    if (animation.pending && animation.playState === "running") animation.finish();
  }
}
