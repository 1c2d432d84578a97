import type { Placement, PositioningOptions } from "@zag-js/popper";
import type { Having } from "./shapes";

export interface Placed {
  positioning?: PositioningOptions;
}

/**
 * Where a popup goes: `data-position="<side> <align> <side offset> <align offset>"` on its
 * positioner, under the root's `positioning` option. Left and right stay as they are in RTL.
 */
export function positioning(
  popup: Having<{ options: Placed }>,
  usual: PositioningOptions = {},
): PositioningOptions {
  const [side, align, gutter, shift] = popup.part("positioner")?.dataset.position?.split(" ") ?? [];
  const placed = side && {
    placement: (align === "center" ? side : `${side}-${align}`) as Placement,
    gutter: Number(gutter),
    shift: Number(shift),
  };
  return { strategy: "fixed", ...usual, ...placed, ...popup.options.positioning };
}

/**
 * Zag takes the focus back after a click on what cannot have it. It looks a frame after the click,
 * when LiveView may have disabled the submit button that was clicked.
 */
export function leaveFocusOnButtons({ el }: { el: HTMLElement }): () => void {
  const correct = (event: Event) => {
    const { detail } = event as CustomEvent;
    detail.focusable ||= !!detail.target?.closest?.("button");
  };
  const types = ["pointerdown.outside", "focus.outside"];
  for (const type of types) el.addEventListener(type, correct, true);
  return () => {
    for (const type of types) el.removeEventListener(type, correct, true);
  };
}
