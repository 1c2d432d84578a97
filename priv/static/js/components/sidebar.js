/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  recallText,
  rememberText
} from "../chunks/XHMPGUJT.js";
import {
  onHotkey
} from "../chunks/CEKACUIU.js";
import {
  connect,
  machine
} from "../chunks/HEBQOE7P.js";
import {
  preventScroll
} from "../chunks/CU56JCVN.js";
import "../chunks/2NVPFH65.js";
import {
  focusProps,
  trackOpener,
  trapFocus,
  yieldsToInnerLayer
} from "../chunks/WW63J2MN.js";
import "../chunks/ER27CHQH.js";
import "../chunks/YTE56LCE.js";
import {
  override
} from "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/HRVV6NLS.js";
import {
  addDomEvent,
  callAll,
  defineComponent
} from "../chunks/W5DVWDNV.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import {
  afterEachPatch
} from "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// assets/js/components/sidebar.ts
var LEADS_AWAY = "a[href], .salad-sidebar-menu-button[phx-click]:not([aria-expanded])";
var narrow = () => matchMedia("(max-width: 47.99rem)");
var isPhone = ({ options }) => options.collapsible !== "none" && (options.mobile || narrow().matches);
var isSheet = (sidebar) => isPhone(sidebar) || !!sidebar.part("positioner")?.matches(":popover-open");
var isShown = (sidebar) => isPhone(sidebar) ? sidebar.values.open : sidebar.values.state === "expanded";
var storageKey = ({ el }) => `salad-sidebar:${el.id}`;
var triggersOf = ({ el }) => document.querySelectorAll(
  `[data-sidebar-trigger][aria-controls="${CSS.escape(el.id)}"]`
);
function show(sidebar, shown) {
  if (shown === isShown(sidebar) || sidebar.options.collapsible === "none") return;
  if (isPhone(sidebar)) {
    sidebar.api.setOpen(shown);
    return;
  }
  const state = shown ? "expanded" : "collapsed";
  const focused = document.activeElement;
  sidebar.update({ state });
  const isHidden = sidebar.el.dataset.collapsible === "offcanvas" || !focused.getClientRects().length;
  if (isHidden && sidebar.el.contains(focused)) triggersOf(sidebar)[0]?.focus();
  sidebar.emit("state-changed", { state });
  if (sidebar.options.remember) rememberText(storageKey(sidebar), state);
}
function markTriggers(sidebar) {
  for (const el of triggersOf(sidebar)) el.ariaExpanded = String(isShown(sidebar));
}
var sidebar_default = defineComponent({
  name: "sidebar",
  machine: override(machine, { effects: { trapFocus, preventScroll } }),
  connect,
  types: {},
  owns: { open: {}, state: { parse: (raw) => raw ?? "expanded" } },
  props: (_options, sidebar) => ({
    ...focusProps(sidebar),
    onFocusOutside: (event) => event.preventDefault(),
    onPointerDownOutside: (event) => yieldsToInnerLayer(sidebar, event)
  }),
  parts: {
    root(_api, _item, sidebar) {
      const { collapsible = "offcanvas" } = sidebar.options;
      const isCollapsed = !isSheet(sidebar) && collapsible !== "none" && !isShown(sidebar);
      return {
        "data-state": isCollapsed ? "collapsed" : "expanded",
        "data-collapsible": isCollapsed ? collapsible : ""
      };
    },
    positioner: (api, _item, sidebar) => isSheet(sidebar) ? api.getPositionerProps() : { topLayer: null },
    content: (api, _item, sidebar) => isSheet(sidebar) ? {
      ...api.getContentProps(),
      onClick: ({ target }) => target.closest(LEADS_AWAY) && api.setOpen(false)
    } : { role: "navigation", id: api.getContentProps().id }
  },
  commands: {
    open: (_api, _params, sidebar) => show(sidebar, true),
    close: (_api, _params, sidebar) => show(sidebar, false),
    toggle: (_api, _params, sidebar) => show(sidebar, !isShown(sidebar))
  },
  painted(api, sidebar) {
    trackOpener(sidebar, api.open);
    markTriggers(sidebar);
    if (isPhone(sidebar)) return;
    if (api.open) api.setOpen(false);
    else if (sidebar.part("positioner")?.hidden) sidebar.update();
  },
  setup(sidebar) {
    const remembered = sidebar.options.remember && recallText(storageKey(sidebar));
    if (remembered) sidebar.update({ state: remembered });
    return callAll(
      addDomEvent(narrow(), "change", () => sidebar.update()),
      afterEachPatch(() => markTriggers(sidebar)),
      onHotkey(
        () => sidebar.options.hotkey,
        () => show(sidebar, !isShown(sidebar))
      )
    );
  }
});
export {
  sidebar_default as default
};
