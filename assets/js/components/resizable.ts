import { type Api, connect, machine, type Props as ZagProps } from "@zag-js/splitter";
import { callAll } from "@zag-js/utils";
import { type Context, defineComponent, type Shape } from "salad_ui";
import { recall, remember } from "../shared/browser/storage";
import type { Options } from "../shared/types";
import { override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, { remember?: boolean; step?: number; disabled?: boolean }>;
  values: { size: number[] };
  state: {
    /** The panes of the last paint, each with its size and with the size that the server gave it. */
    panes?: Map<string, { size: number; given: number }>;
    /** The size that each collapsed pane had, which outlasts a machine. */
    expandsTo?: Map<string, number>;
  };
}

type Resizable = Context<Api, Data>;

const namesOf = ({ options }: Resizable) => options.panels?.map(({ id }) => id) ?? [];

/** With the panes' names in it, so that sizes are not given to another set of panes. */
const storageKey = (resizable: Resizable) =>
  `salad-resizable:${resizable.el.id}:${namesOf(resizable)}`;

const remembered = (resizable: Resizable) =>
  resizable.options.remember && recall(storageKey(resizable));

const areShares = (size: unknown): size is number[] =>
  Array.isArray(size) && size.every(Number.isFinite);

/**
 * The sizes after panes have come or gone. A new one has the server's size, and one whose share the
 * server has not changed keeps the user's. The others divide what is left.
 */
function carriedOver(resizable: Resizable): number[] | undefined {
  const names = namesOf(resizable);
  const panes = resizable.options.size?.map(Number).map((share, index) => {
    const { size = share, given = share } = resizable.state.panes?.get(names[index] ?? "") ?? {};
    return { size: given ? (size * share) / given : share || size, yields: share !== given };
  });
  const total = (yields: boolean) =>
    panes?.reduce((sum, pane) => sum + (pane.yields === yields ? pane.size : 0), 0) ?? 0;
  const scale = total(false) < 100 && total(true) ? (100 - total(false)) / total(true) : 1;
  return panes?.map(({ size, yields }) => (yields ? size * scale : size));
}

export default defineComponent({
  name: "resizable",
  machine: override<typeof machine, { expandsTo: Map<string, number> }>(machine, {
    actions: {
      // Zag would add a <style> for the cursor, which a strict CSP refuses.
      setGlobalCursor() {},
      // It drops a new size if the root measures otherwise than before, as after a dialog's zoom.
      // That serves panes of a fixed width, and ours are all shares.
      syncSize({ prop, refs }, zag) {
        refs.set("panelSizeBeforeCollapse", prop("expandsTo"));
        refs.set("prevGroupSize", null);
        zag();
      },
      // It takes the first pane to be on the left, so from right to left it is shown a mirror image.
      setPointerValue({ context, event, prop }, zag) {
        const start = context.get("dragState")?.initialCursorPosition ?? 0;
        if (prop("dir") === "rtl") event.point = { ...event.point, x: 2 * start - event.point.x };
        zag();
      },
    },
  }),
  connect,
  types: {} as Data,
  owns: { size: { callback: "onResize" } },
  // A running machine would be painted with panes that it has yet to hear of.
  restartOn: ["names"],

  props(options, resizable) {
    const { values, state } = resizable;
    const names = `${namesOf(resizable)}`;
    if (!state.panes || `${[...state.panes.keys()]}` !== names) {
      const known = [remembered(resizable), state.panes && carriedOver(resizable)];
      values.size = known.find(areShares) ?? values.size;
    }
    state.expandsTo ??= new Map();
    return {
      names,
      expandsTo: state.expandsTo,
      keyboardResizeBy: options.step,
      onResize({ size }) {
        if (options.remember && resizable.origin !== "patch") remember(storageKey(resizable), size);
      },
    };
  },

  parts: {
    // The stylesheet gives the size, so that the caller's class can.
    root: (api) => ({ ...api.getRootProps(), style: undefined }),
    panel(api, { value: id }) {
      const props = api.getPanelProps({ id });
      const isGone = api.isPanelCollapsed(id) && !api.getPanelSize(id);
      return { ...props, style: { ...props.style, overflow: undefined }, inert: isGone };
    },
    "resize-trigger"(api, { value }, { options }) {
      const props = api.getResizeTriggerProps({
        id: value as `${string}:`,
        disabled: options.disabled,
      });
      return {
        ...props,
        // That of the line, which lies across the panes' direction.
        "aria-orientation": api.orientation === "horizontal" ? "vertical" : "horizontal",
        // A machine that starts while a patch moves the handle has not heard of its focus.
        onKeyDown: callAll(props.onFocus, props.onKeyDown),
      };
    },
  },

  commands: {
    collapse: (api, { pane }) => api.collapsePanel(pane),
    expand: (api, { pane }) => api.expandPanel(pane),
    resize: (api, { pane, size }) => api.resizePanel(pane, size),
    reset: (api, _params, { options }) => api.setSizes(options.size ?? []),
  },

  painted(_api, resizable) {
    const { options, values, state } = resizable;
    const sizesAt = (at: number) => ({
      size: Number(values.size?.[at]),
      given: Number(options.size?.[at]),
    });
    state.panes = new Map(namesOf(resizable).map((name, at) => [name, sizesAt(at)]));
  },
});
