import { type Api, connect, machine, type Service, type Props as ZagProps } from "@zag-js/tabs";
import { type Context, defineComponent, type Item, queryOwn, type Shape } from "salad_ui";
import { findable } from "../shared/browser/find-in-page";
import { prefersStillness } from "../shared/browser/motion";
import { replacementOf } from "../shared/lists/changes";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps>;
  values: { value: string | undefined };
  state: {
    marked?: HTMLElement;
    /** The tabs that could be selected, and the one that the server's markup showed, last time. */
    keys?: (string | undefined)[];
    rendered?: string;
  };
}

const inner = internalsOf<Service>;

const isDisabled = (tabs: Context<unknown, Data>, value: string) =>
  tabs.items("trigger").some((trigger) => trigger.value === value && trigger.disabled);

const stateOf = (api: Api, { value }: Item) => ({
  "data-state": value === api.value ? "active" : "inactive",
});

/** Selects a neighbour if the selected tab has just gone. */
function follow({ el, values, state }: Context<unknown, Data>): void {
  const key = values.value ?? state.rendered;
  const keys = queryOwn(el, "[data-part=trigger]")
    .filter(({ dataset }) => dataset.value === key || (dataset.disabled ?? "false") === "false")
    .map(({ dataset }) => dataset.value);
  const next = replacementOf(key, keys, state.keys);
  if (next !== key) values.value = next;
  state.keys = keys;
}

/** Moves the mark of the selected tab, which is its `::before`, from where the last one was. */
function slide(from: HTMLElement, to: HTMLElement): void {
  const [a, b] = [from.getBoundingClientRect(), to.getBoundingClientRect()];
  const start = [a.top - b.top, b.right - a.right, b.bottom - a.bottom, a.left - b.left];
  to.animate(
    { inset: [start.map((side) => `${side}px`).join(" "), "0px"] },
    { pseudoElement: "::before", duration: 240, easing: "cubic-bezier(0.2, 0, 0, 1)" },
  );
}

export default defineComponent({
  name: "tabs",
  machine: override(machine, {
    actions: {
      // A panel is always a tab stop, since a patch may change what it holds.
      syncTabIndex: () => {},
    },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: { value: { parse: (raw) => (raw == null ? undefined : String(raw)) } },

  props(_options, tabs) {
    follow(tabs);
    const triggers = tabs.items("trigger");
    if (tabs.values.value === undefined) {
      const rendered = triggers.find(({ el }) => el.ariaSelected === "true");
      tabs.values.value = (rendered ?? triggers.find(({ disabled }) => !disabled))?.value;
    }
    return {
      // Zag would follow a link again after a click on it, and after the server's change.
      navigate: null,
      onValueChange({ value }) {
        tabs.emit("tab-changed", { value, tab: value });
        const { el } = triggers.find((trigger) => trigger.value === value) ?? {};
        if (el?.matches("a[href]") && inner(tabs).event.type !== "TAB_CLICK") el.click();
      },
    };
  },

  parts: {
    content: (api, item, tabs) => ({
      ...findable(api.getContentProps(item), isDisabled(tabs, item.value)),
      ...stateOf(api, item),
    }),
    trigger(api, item, tabs) {
      const usable = tabs.items("trigger").filter(({ disabled }) => !disabled);
      // With no tab selected, the keyboard must still find the list.
      const stop = usable.find(({ value }) => value === api.value) ?? usable[0];
      const tabIndex = item.value === stop?.value ? 0 : -1;
      return { ...api.getTriggerProps(item), ...stateOf(api, item), tabIndex };
    },
  },

  commands: {
    select: (api, { tab, value = tab }) => value == null || api.setValue(String(value)),
    selectNext: (api) => api.selectNext(api.value ?? undefined),
    selectPrev: (api) => api.selectPrev(api.value ?? undefined),
  },

  reveal(api, target, tabs) {
    const panel = tabs.items("content").find(({ el }) => el.contains(target));
    if (panel && !isDisabled(tabs, panel.value)) api.setValue(panel.value);
  },

  painted({ value }, tabs) {
    const [from, to] = [
      tabs.state.marked,
      tabs.items("trigger").find((it) => it.value === value)?.el,
    ];
    tabs.state.marked = to;
    const slides = tabs.part("list")?.hasAttribute("data-indicator") && !prefersStillness();
    if (slides && from?.isConnected && to && from !== to) slide(from, to);
  },

  // It can sleep only if the server's markup shows the right tab, and every panel may be found.
  eager(tabs) {
    const { el, values, options, state } = tabs;
    follow(tabs);
    const shown = el.querySelector<HTMLElement>("[role=tab][aria-selected=true]")?.dataset.value;
    state.rendered = shown;
    if (el.querySelector("[role=tab][data-disabled]")) return true;
    return !shown || shown !== (values.value ?? shown) || !!options.orientation;
  },
});
