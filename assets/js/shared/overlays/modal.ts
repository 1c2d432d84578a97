import type { Override, PropReader } from "../zag";
import { type TrapProps, trapFocus } from "./focus";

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

/** A popover has no `preventScroll`. */
export type LockProps = { modal?: boolean; preventScroll?: boolean };

/** How many scroll locks rely on the gutter. */
let locks = 0;

/**
 * A gutter keeps the place of the page's scrollbar, so that nothing moves. Zag would pad the body,
 * which leaves out what is fixed, and set a variable on the root, which restyles every element.
 */
export const preventScroll: Override<PropReader<LockProps>> = ({ prop }, zag) => {
  if (!(prop("preventScroll") ?? prop("modal"))) return;
  const root = document.documentElement;
  const hasScrollbar = innerWidth > root.clientWidth;
  if (hasScrollbar && !CSS.supports("scrollbar-gutter", "stable")) return zag();

  const needsGutter =
    locks > 0 || (hasScrollbar && getComputedStyle(root).scrollbarGutter === "auto");
  if (needsGutter && !locks++) root.style.scrollbarGutter = "stable";
  const width = root.style.getPropertyValue("--scrollbar-width");
  const stop = zag() as () => void;
  root.style.setProperty("--scrollbar-width", width);
  return () => {
    stop();
    if (needsGutter && !--locks) root.style.scrollbarGutter = "";
  };
};

/** The effects of a dialog, such that opening one costs the same on a page of any size. */
export const modalEffects = { trapFocus, trackDismissableElement, preventScroll };
