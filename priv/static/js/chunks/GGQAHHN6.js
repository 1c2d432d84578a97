/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/popup.ts
function positioning(popup, usual = {}) {
  const [side, align, gutter, shift] = popup.part("positioner")?.dataset.position?.split(" ") ?? [];
  const placed = side && {
    placement: align === "center" ? side : `${side}-${align}`,
    gutter: Number(gutter),
    shift: Number(shift)
  };
  return { strategy: "fixed", ...usual, ...placed, ...popup.options.positioning };
}
function leaveFocusOnButtons({ el }) {
  const correct = (event) => {
    const { detail } = event;
    detail.focusable ||= !!detail.target?.closest?.("button");
  };
  const types = ["pointerdown.outside", "focus.outside"];
  for (const type of types) el.addEventListener(type, correct, true);
  return () => {
    for (const type of types) el.removeEventListener(type, correct, true);
  };
}

export {
  positioning,
  leaveFocusOnButtons
};
