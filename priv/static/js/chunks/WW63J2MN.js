/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  LAYER
} from "./NHXRUKTB.js";
import {
  addDomEvent,
  contains,
  getEventTarget,
  getInitialFocus,
  getTabbables,
  isControlledElement,
  isFocusable,
  isTabbable
} from "./W5DVWDNV.js";
import {
  markReturnFocus
} from "./HHI2YXSO.js";

// assets/js/shared/overlays/focus-trap.ts
var traps = [];
function setTrap(trap) {
  let last;
  const isTop = () => traps.at(-1) === trap;
  function onFocus(event) {
    if (!isTop()) return;
    const target = getEventTarget(event);
    if (holds(trap, target)) {
      last = target;
      return;
    }
    event.stopImmediatePropagation();
    if (last && isFocusable(last)) last.focus({ preventScroll: true });
    else enter(trap);
  }
  const observer = new MutationObserver(() => {
    if (isTop() && !last?.isConnected && document.activeElement === document.body) enter(trap);
  });
  const stops = [
    addDomEvent(document, "focusin", onFocus, true),
    addDomEvent(document, "keydown", (event) => isTop() && wrapTab(trap, event), true)
  ];
  const frame = requestAnimationFrame(() => {
    traps.push(trap);
    for (const el of trap.containers()) observer.observe(el, { subtree: true, childList: true });
    enter(trap);
  });
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    for (const stop of stops) stop();
    if (!traps.includes(trap)) return;
    traps.splice(traps.indexOf(trap), 1);
    setTimeout(() => leave(trap));
  };
}
var holds = (trap, el) => trap.containers().some((it) => contains(it, el) || isControlledElement(it, el));
function tabTo(el) {
  if (el === document.activeElement) return;
  el?.focus({ preventScroll: true });
  if (el instanceof HTMLInputElement) el.select();
}
function enter(trap) {
  const initial = trap.initial?.();
  const [content] = trap.containers();
  tabTo(initial && isFocusable(initial) ? initial : content);
}
function leave(trap) {
  const focused = document.activeElement;
  if (focused !== document.body && ![trap, ...traps].some((it) => holds(it, focused))) return;
  const [final, outer] = [trap.final?.(), traps.at(-1)];
  if (final) final.focus({ preventScroll: true });
  else if (outer) enter(outer);
}
var byTabIndex = (a, b) => (a.tabIndex > 0 ? a.tabIndex : 32768) - (b.tabIndex > 0 ? b.tabIndex : 32768);
function wrapTab(trap, event) {
  if (event.key !== "Tab") return;
  const target = getEventTarget(event);
  const inOrder = (list) => event.shiftKey ? list.reverse() : list;
  const containers = inOrder(trap.containers());
  const groups = containers.map(
    (el) => inOrder([el, ...getTabbables(el, { getShadowRoot: true })].filter(isTabStop).sort(byTabIndex))
  );
  const at = containers.findIndex((el) => contains(el, target));
  if (at < 0 && holds(trap, target)) return;
  const group = groups[at] ?? [];
  const end = group.at(-1);
  const ahead = Node[`DOCUMENT_POSITION_${event.shiftKey ? "PRECEDING" : "FOLLOWING"}`];
  const isBeforeEnd = group.includes(target) ? target !== end : end && target.compareDocumentPosition(end) & ahead;
  if (isBeforeEnd && !group.some((el) => el.tabIndex > 0)) return;
  event.preventDefault();
  const rest = isBeforeEnd ? group.slice(group.indexOf(target) + 1) : [];
  const [next] = [rest, ...groups.slice(at + 1), ...groups].flat();
  if (next) tabTo(next);
  else enter(trap);
  next?.scrollIntoView({ block: "nearest" });
}
function isTabStop(el) {
  return isTabbable(el) && !el.closest("[hidden=until-found]");
}

// assets/js/shared/overlays/focus.ts
var find = (selector, within = document) => selector ? within.querySelector(selector) : null;
var trapFocus = ({ prop }) => {
  const content = prop("contentEl")();
  if (!content || !(prop("trapFocus") ?? prop("modal"))) return;
  return setTrap({
    containers() {
      const others = [...document.querySelectorAll("[data-over-modal]")];
      return [content, ...others.filter((el) => !content.contains(el))];
    },
    initial: () => getInitialFocus({
      root: content,
      filter: isTabStop,
      getInitialEl: prop("initialFocusEl"),
      enabled: prop("autoFocus")
    }),
    final: () => prop("restoreFocus") ? prop("finalFocusEl")() : null
  });
};
var finalFocus = (overlay) => find(overlay.options.finalFocus) ?? overlay.state.opener?.() ?? overlay.part("trigger") ?? null;
function focusProps(overlay, preferred) {
  return {
    contentEl: () => overlay.part("content"),
    // A patch can restart the machine of an open overlay, which then asks for this again. The
    // focus must not jump from the field that the user is in back to the first one.
    initialFocusEl() {
      const content = overlay.part("content");
      const focused = document.activeElement;
      if (content?.contains(focused)) return focused;
      return find(overlay.options.initialFocus, content) ?? preferred ?? null;
    },
    // Such a restart also ends the focus trap, which would send the focus out to the opener.
    finalFocusEl: () => overlay.values.open && overlay.el.isConnected ? document.activeElement : finalFocus(overlay)
  };
}
function trackOpener({ state }, open) {
  if (open === !!state.open) return false;
  state.open = open;
  if (open) state.opener = markReturnFocus();
  return !open;
}
function returnFocus(overlay) {
  const focused = document.activeElement;
  if (focused === document.body || overlay.part("content")?.contains(focused)) {
    finalFocus(overlay)?.focus({ preventScroll: true });
  }
}
var returnFocusOnRemoval = (overlay) => () => {
  if (overlay.state.open && !overlay.el.isConnected) returnFocus(overlay);
};
var hasInnerLayer = (overlay) => !!overlay.part("content")?.querySelector("[data-state=open]:popover-open");
function yieldsToInnerLayer(overlay, event) {
  if (event.detail.target instanceof HTMLIFrameElement) return false;
  const inner = overlay.part("content")?.querySelector(`[data-state=open]${LAYER}`);
  if (inner) event.preventDefault();
  return !!inner;
}
var namedContent = (api) => ({
  ...api.getContentProps(),
  "aria-labelledby": api.getTitleProps().id,
  "aria-describedby": api.getDescriptionProps().id
});
var dialogTrigger = { type: "button", "aria-haspopup": "dialog", "aria-expanded": false };

export {
  setTrap,
  find,
  trapFocus,
  focusProps,
  trackOpener,
  returnFocus,
  returnFocusOnRemoval,
  hasInnerLayer,
  yieldsToInnerLayer,
  namedContent,
  dialogTrigger
};
