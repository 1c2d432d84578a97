/* Generated from assets/ by `npm run build`. Do not edit. */
import "../chunks/BFZE4K7S.js";
import "../chunks/MQSB2VKP.js";
import "../chunks/MFDSVJMT.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/HFLGVQAF.js";
import {
  navigate
} from "../chunks/7V422M56.js";
import "../chunks/XUKUJMOW.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/S52RAEVL.js";
import {
  dispatchCommand
} from "../chunks/TK4S6JIY.js";
import "../chunks/SFYYQLWM.js";
import "../chunks/Z7JWLID4.js";
import "../chunks/AT4L4QYW.js";
import "../chunks/BNLULIG7.js";
import "../chunks/ZUIDEMNL.js";
import "../chunks/MY735HVK.js";
import "../chunks/TTT6N5WO.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/IAR6WVF4.js";
import {
  addDomEvent,
  callAll
} from "../chunks/J5ZARU7G.js";
import {
  register
} from "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/O4LWFUDU.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// assets/js/components/menubar.ts
var TITLES = ":scope > [role=menuitem], :scope > * > [role=menuitem]:enabled";
var frame = () => new Promise(requestAnimationFrame);
function create({ el }) {
  const titles = () => [...el.querySelectorAll(TITLES)];
  const opened = () => titles().find((title) => title.ariaExpanded === "true");
  let current;
  let heading;
  function refresh() {
    const all = titles();
    const stop = all.find((title) => title === current) ?? all[0];
    for (const title of all) title.tabIndex = title === stop ? 0 : -1;
    el.dataset.orientation = "horizontal";
  }
  async function switchTo(title, byKey) {
    const isUnderWay = !!heading;
    heading = title;
    if (isUnderWay) return;
    dispatchCommand(opened(), "close");
    await frame();
    await frame();
    const next = heading;
    heading = void 0;
    next.focus();
    if (!next.ariaHasPopup) return;
    if (!byKey) next.click();
    else next.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true }));
  }
  function onKey(event) {
    const target = event.target;
    const dir = el.matches(":dir(rtl)") ? "rtl" : "ltr";
    const isOnBar = titles().includes(target);
    const isAcross = target.matches("[role=menu]") && leavesMenu(event, target, dir);
    const from = heading ?? (isOnBar ? target : opened());
    const options = { key: event.key, dir, orientation: "horizontal" };
    const next = (isOnBar || isAcross) && from && navigate(titles(), from, options);
    if (!next || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    if (opened() || heading) switchTo(next, true);
    else next.focus();
  }
  const destroy = callAll(
    addDomEvent(el, "keydown", onKey, true),
    addDomEvent(el, "focusin", ({ target }) => {
      current = titles().find((title) => title === target) ?? current;
      refresh();
    }),
    addDomEvent(el, "pointermove", ({ target, pointerType }) => {
      const title = titles().find((it) => it.ariaHasPopup && it.contains(target));
      const from = heading ?? opened();
      if (title && from && title !== from && pointerType === "mouse") switchTo(title, false);
    })
  );
  return {
    refresh,
    destroy,
    command({ name }) {
      if (name === "focus") (current ?? titles()[0])?.focus();
      return name === "focus";
    }
  };
}
function leavesMenu({ key }, menu, dir) {
  if (key !== "ArrowLeft" && key !== "ArrowRight") return false;
  if (key === "ArrowRight" !== (dir === "ltr"))
    return !menu.parentElement?.closest("[role=menu]");
  return !document.getElementById(menu.getAttribute("aria-activedescendant") ?? "")?.ariaHasPopup;
}
var factory = { runsEarly: true, create };
register("menubar", factory);
var menubar_default = factory;
export {
  menubar_default as default
};
