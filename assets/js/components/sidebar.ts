import { type Api, connect, machine } from "@zag-js/dialog";
import { addDomEvent } from "@zag-js/dom-query";
import { callAll } from "@zag-js/utils";
import { afterEachPatch, type Context, defineComponent, type Shape } from "salad_ui";
import { onHotkey } from "../shared/browser/keys";
import { recallText, rememberText } from "../shared/browser/storage";
import {
  type FocusOptions,
  focusProps,
  type OverlayState,
  type TrapProps,
  trackOpener,
  trapFocus,
  yieldsToInnerLayer,
} from "../shared/overlays/focus";
import { preventScroll } from "../shared/overlays/modal";
import { override } from "../shared/zag";

type State = "expanded" | "collapsed";

interface Data extends Shape {
  options: FocusOptions & {
    collapsible?: "offcanvas" | "icon" | "none";
    /** It is a sheet at any width. */
    mobile?: boolean;
    remember?: boolean;
    hotkey?: string | string[];
  };
  /** On a phone the sidebar is a dialog, with `open`. Elsewhere it is in the page, with `state`. */
  values: { open: boolean; state: State };
  state: OverlayState;
}

type Sidebar = Context<Api, Data>;

/** A click on one of these changes the page, so the sheet closes rather than cover the result. */
const LEADS_AWAY = "a[href], .salad-sidebar-menu-button[phx-click]:not([aria-expanded])";

/** The same width as in sidebar.css. */
const narrow = () => matchMedia("(max-width: 47.99rem)");

const isPhone = ({ options }: Sidebar) =>
  options.collapsible !== "none" && (options.mobile || narrow().matches);

/** It stays a sheet until it has slid out. */
const isSheet = (sidebar: Sidebar) =>
  isPhone(sidebar) || !!sidebar.part("positioner")?.matches(":popover-open");

const isShown = (sidebar: Sidebar): boolean =>
  isPhone(sidebar) ? sidebar.values.open : sidebar.values.state === "expanded";

const storageKey = ({ el }: Sidebar) => `salad-sidebar:${el.id}`;

const triggersOf = ({ el }: Sidebar) =>
  document.querySelectorAll<HTMLElement>(
    `[data-sidebar-trigger][aria-controls="${CSS.escape(el.id)}"]`,
  );

function show(sidebar: Sidebar, shown: boolean): void {
  if (shown === isShown(sidebar) || sidebar.options.collapsible === "none") return;
  if (isPhone(sidebar)) {
    sidebar.api.setOpen(shown);
    return;
  }
  const state = shown ? "expanded" : "collapsed";
  const focused = document.activeElement as HTMLElement;
  sidebar.update({ state });
  const isHidden =
    sidebar.el.dataset.collapsible === "offcanvas" || !focused.getClientRects().length;
  if (isHidden && sidebar.el.contains(focused)) triggersOf(sidebar)[0]?.focus();
  sidebar.emit("state-changed", { state });
  if (sidebar.options.remember) rememberText(storageKey(sidebar), state);
}

/** The triggers are outside the root, where a patch can wipe them unnoticed. */
function markTriggers(sidebar: Sidebar): void {
  for (const el of triggersOf(sidebar)) el.ariaExpanded = String(isShown(sidebar));
}

export default defineComponent({
  name: "sidebar",
  machine: override<typeof machine, TrapProps>(machine, { effects: { trapFocus, preventScroll } }),
  connect,
  types: {} as Data,
  owns: { open: {}, state: { parse: (raw) => raw ?? "expanded" } },

  props: (_options, sidebar) => ({
    ...focusProps(sidebar),
    onFocusOutside: (event) => event.preventDefault(),
    onPointerDownOutside: (event) => yieldsToInnerLayer(sidebar, event),
  }),

  parts: {
    root(_api, _item, sidebar) {
      const { collapsible = "offcanvas" } = sidebar.options;
      const isCollapsed = !isSheet(sidebar) && collapsible !== "none" && !isShown(sidebar);
      return {
        "data-state": isCollapsed ? "collapsed" : "expanded",
        "data-collapsible": isCollapsed ? collapsible : "",
      };
    },
    positioner: (api, _item, sidebar) =>
      isSheet(sidebar) ? api.getPositionerProps() : { topLayer: null },
    content: (api, _item, sidebar) =>
      isSheet(sidebar)
        ? {
            ...api.getContentProps(),
            onClick: ({ target }: Event) =>
              (target as Element).closest(LEADS_AWAY) && api.setOpen(false),
          }
        : { role: "navigation", id: api.getContentProps().id },
  },

  commands: {
    open: (_api, _params, sidebar) => show(sidebar, true),
    close: (_api, _params, sidebar) => show(sidebar, false),
    toggle: (_api, _params, sidebar) => show(sidebar, !isShown(sidebar)),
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
    if (remembered) sidebar.update({ state: remembered as State });
    return callAll(
      addDomEvent(narrow(), "change", () => sidebar.update()),
      afterEachPatch(() => markTriggers(sidebar)),
      onHotkey(
        () => sidebar.options.hotkey,
        () => show(sidebar, !isShown(sidebar)),
      ),
    );
  },
});
