/* Generated from assets/ by `npm run build`. Do not edit. */
import "../chunks/KS5KE3IM.js";
import "../chunks/FMBBZ2BB.js";
import "../chunks/RZTITOTT.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/PYO2RD3P.js";
import {
  navigate
} from "../chunks/D635SELC.js";
import "../chunks/N66TZQAL.js";
import "../chunks/PDIQ43QB.js";
import "../chunks/B23BSF3Z.js";
import {
  dispatchCommand
} from "../chunks/TK4S6JIY.js";
import "../chunks/CEKACUIU.js";
import "../chunks/OQGT633R.js";
import "../chunks/Y3VTPUVG.js";
import "../chunks/GWC6ES3C.js";
import "../chunks/WW63J2MN.js";
import "../chunks/ER27CHQH.js";
import "../chunks/YTE56LCE.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/HRVV6NLS.js";
import {
  addDomEvent,
  callAll
} from "../chunks/W5DVWDNV.js";
import {
  register
} from "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/HHI2YXSO.js";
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
