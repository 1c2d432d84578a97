/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  trapFocus
} from "./WF2JUV6M.js";

// assets/js/shared/modal.ts
var trackDismissableElement = ({ prop }, zag) => {
  const cover = prop("modal") && prop("contentEl")()?.closest("[data-part=positioner]");
  const { position, inset } = cover ? getComputedStyle(cover) : {};
  if (!cover || position !== "fixed" || inset !== "0px") return zag();
  const { body } = document;
  const isFirst = !body.hasAttribute("data-inert");
  body.toggleAttribute("data-inert", true);
  cover.style.pointerEvents = "auto";
  const stop = zag();
  return () => {
    stop();
    cover.style.pointerEvents = "";
    if (isFirst) body.removeAttribute("data-inert");
  };
};
var preventScroll = (_params, zag) => {
  const { style } = document.documentElement;
  const before = style.getPropertyValue("--scrollbar-width");
  const stop = zag();
  style.setProperty("--scrollbar-width", before);
  return stop;
};
var modalEffects = { trapFocus, trackDismissableElement, preventScroll };

export {
  modalEffects
};
