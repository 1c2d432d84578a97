/* Generated from assets/ by `npm run build`. Do not edit. */
import "../chunks/HB2LZKO5.js";
import "../chunks/EAKGGBU5.js";
import "../chunks/LKTORDOX.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/UK7DVKDX.js";
import {
  navigate
} from "../chunks/UQAA47UP.js";
import "../chunks/RVN35J6Q.js";
import "../chunks/A46YNP4A.js";
import "../chunks/Q5XHCJHO.js";
import {
  dispatchCommand
} from "../chunks/TK4S6JIY.js";
import "../chunks/O36OK5VJ.js";
import "../chunks/XITJTCAU.js";
import "../chunks/JT4ZIC4V.js";
import "../chunks/BNLULIG7.js";
import "../chunks/WF2JUV6M.js";
import "../chunks/XRMKOWY2.js";
import "../chunks/OVRZKPTS.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/4WNF56ZA.js";
import {
  addDomEvent,
  callAll
} from "../chunks/KESYMCO3.js";
import {
  register
} from "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/A4GRWVHJ.js";
import "../chunks/OUZJWM33.js";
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
