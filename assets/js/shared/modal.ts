import { type TrapProps, trapFocus } from "./overlay";
import type { Override, PropReader } from "./zag";

type Effect = Override<PropReader<TrapProps>>;

/**
 * Zag blocks the page with `pointer-events` on the body, which restyles every element. A positioner
 * that covers the window blocks it already. Zag leaves a body alone that has `data-inert`.
 */
const trackDismissableElement: Effect = ({ prop }, zag) => {
  const cover =
    prop("modal") && prop("contentEl")()?.closest<HTMLElement>("[data-part=positioner]");
  const { position, inset } = cover ? getComputedStyle(cover) : {};
  if (!cover || position !== "fixed" || inset !== "0px") return zag();

  const { body } = document;
  const isFirst = !body.hasAttribute("data-inert");
  body.toggleAttribute("data-inert", true);
  // It may be inside a layer that Zag blocks.
  cover.style.pointerEvents = "auto";
  const stop = zag() as () => void;
  return () => {
    stop();
    cover.style.pointerEvents = "";
    if (isFirst) body.removeAttribute("data-inert");
  };
};

/** Zag's scroll lock sets a variable on the root, which would restyle every element too. */
const preventScroll: Effect = (_params, zag) => {
  const { style } = document.documentElement;
  const before = style.getPropertyValue("--scrollbar-width");
  const stop = zag();
  style.setProperty("--scrollbar-width", before);
  return stop;
};

/** The effects of a dialog, such that opening one costs the same on a page of any size. */
export const modalEffects = { trapFocus, trackDismissableElement, preventScroll };
