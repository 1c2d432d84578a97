import type { Props } from "./json";

export const finiteAnimations = (el: Element, subtree = false): Animation[] =>
  el
    .getAnimations({ subtree })
    .filter((animation) => Number.isFinite(animation.effect?.getComputedTiming().endTime));

/** Zag hides a part the moment that it closes. This keeps it on show while it animates out. */
export class Presence {
  private shown = new WeakSet<Element>();
  private leaving = new WeakMap<Element, Animation[]>();

  /** `onExit` runs when a part is gone; `late` tells that it is still to be hidden. */
  constructor(private onExit: (el: Element, late: boolean) => void) {}

  hold(el: Element, props: Props): void {
    if (!props.hidden) {
      if (props["data-state"] === "open") this.shown.add(el);
      this.leaving.delete(el);
      return;
    }
    if (this.shown.delete(el)) this.leave(el);
    if (this.leaving.has(el)) Object.assign(props, { hidden: false, inert: true });
  }

  private leave(el: Element): void {
    el.setAttribute("data-state", "closed");
    const animations = finiteAnimations(el);
    if (!animations.length) {
      this.onExit(el, false);
      return;
    }
    this.leaving.set(el, animations);
    Promise.allSettled(animations.map((animation) => animation.finished)).then(() => {
      if (this.leaving.get(el) !== animations) return;
      this.leaving.delete(el);
      this.onExit(el, true);
    });
  }
}
