/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  trapFocus
} from "./WW63J2MN.js";
import {
  getComputedStyle as getComputedStyle2,
  isIos,
  isOverflowElement,
  setStyle,
  setStyleProperty
} from "./W5DVWDNV.js";

// assets/js/shared/overlays/modal.ts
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
var locks = 0;
var preventScroll = ({ prop }, zag) => {
  if (!(prop("preventScroll") ?? prop("modal"))) return;
  const root = document.documentElement;
  const hasScrollbar = innerWidth > root.clientWidth;
  if (hasScrollbar && !CSS.supports("scrollbar-gutter", "stable")) return zag();
  const needsGutter = locks > 0 || hasScrollbar && getComputedStyle(root).scrollbarGutter === "auto";
  if (needsGutter && !locks++) root.style.scrollbarGutter = "stable";
  const width = root.style.getPropertyValue("--scrollbar-width");
  const stop = zag();
  root.style.setProperty("--scrollbar-width", width);
  return () => {
    stop();
    if (needsGutter && !--locks) root.style.scrollbarGutter = "";
  };
};
var modalEffects = { trapFocus, trackDismissableElement, preventScroll };

// node_modules/@zag-js/remove-scroll/dist/index.mjs
var LOCK_CLASSNAME = "data-scroll-lock";
var lockMap = /* @__PURE__ */ new WeakMap();
function getPaddingProperty(documentElement) {
  const documentLeft = documentElement.getBoundingClientRect().left;
  const scrollbarX = Math.round(documentLeft) + documentElement.scrollLeft;
  return scrollbarX ? "paddingLeft" : "paddingRight";
}
function hasStableScrollbarGutter(element) {
  const styles = getComputedStyle2(element);
  const scrollbarGutter = styles?.scrollbarGutter;
  return scrollbarGutter === "stable" || scrollbarGutter?.startsWith("stable ") === true;
}
function getScrollContainer(doc) {
  const { documentElement, body } = doc;
  return isOverflowElement(documentElement) ? documentElement : body;
}
function applyLock(doc) {
  const win = doc.defaultView ?? window;
  const { documentElement, body } = doc;
  const scroller = getScrollContainer(doc);
  const hasStableGutter = hasStableScrollbarGutter(documentElement) || hasStableScrollbarGutter(body);
  const scrollbarWidth = win.innerWidth - documentElement.clientWidth;
  body.setAttribute(LOCK_CLASSNAME, "");
  const setScrollbarWidthProperty = () => setStyleProperty(documentElement, "--scrollbar-width", `${scrollbarWidth}px`);
  const paddingProperty = getPaddingProperty(documentElement);
  const setScrollerStyle = () => {
    const styles = {
      overflow: "hidden"
    };
    if (!hasStableGutter && scrollbarWidth > 0) {
      styles[paddingProperty] = `${scrollbarWidth}px`;
    }
    return setStyle(scroller, styles);
  };
  const setBodyStyleIOS = () => {
    const { scrollX, scrollY, visualViewport } = win;
    const offsetLeft = visualViewport?.offsetLeft ?? 0;
    const offsetTop = visualViewport?.offsetTop ?? 0;
    const styles = {
      position: "fixed",
      overflow: "hidden",
      top: `${-(scrollY - Math.floor(offsetTop))}px`,
      left: `${-(scrollX - Math.floor(offsetLeft))}px`,
      right: "0"
    };
    if (!hasStableGutter && scrollbarWidth > 0) {
      styles[paddingProperty] = `${scrollbarWidth}px`;
    }
    const restoreStyle = setStyle(body, styles);
    return () => {
      restoreStyle?.();
      win.scrollTo({ left: scrollX, top: scrollY, behavior: "instant" });
    };
  };
  const cleanups = [setScrollbarWidthProperty(), isIos() ? setBodyStyleIOS() : setScrollerStyle()];
  return () => {
    cleanups.forEach((fn) => fn?.());
    body.removeAttribute(LOCK_CLASSNAME);
  };
}
function preventBodyScroll(_document) {
  const doc = _document ?? document;
  let state = lockMap.get(doc);
  if (!state) {
    state = { count: 0, cleanup: applyLock(doc) };
    lockMap.set(doc, state);
  }
  state.count++;
  const lockState = state;
  let released = false;
  return () => {
    if (released) return;
    released = true;
    lockState.count--;
    if (lockState.count === 0) {
      lockState.cleanup();
      lockMap.delete(doc);
    }
  };
}

export {
  preventBodyScroll,
  preventScroll,
  modalEffects
};
