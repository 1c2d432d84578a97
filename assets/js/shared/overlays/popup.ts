import { platform } from "@floating-ui/dom";
import type { Placement, PositioningOptions } from "@zag-js/popper";
import { inPixelsOf } from "../browser/zoom";
import type { Having } from "../types";

// Floating UI measures in the window's pixels, but under CSS `zoom` a popup is styled in others.
// Zag has no option for the platform that measures, so this changes the default one.
const { getClippingRect, getElementRects } = platform;
platform.getClippingRect = async function (args) {
  return inPixelsOf(args.element, await getClippingRect.call(this, args));
};
platform.getElementRects = async function (args) {
  const rects = await getElementRects.call(this, args);
  return { ...rects, reference: inPixelsOf(args.floating, rects.reference) };
};

/** For a component that places a popup itself. Taken from here, it follows CSS `zoom`. */
export { getPlacement } from "@zag-js/popper";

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
