import { type Api, connect, machine, type Props as ZagProps } from "@zag-js/splitter";
import { type Context, defineComponent, type Shape } from "salad_ui";
import type { Options } from "../shared/shapes";
import { recall, remember } from "../shared/storage";
import { override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, { remember?: boolean; step?: number; disabled?: boolean }>;
  values: { size: number[] };
}

type Resizable = Context<Api, Data>;

/** With the panes' names in it, so that sizes are not given to another set of panes. */
const storageKey = ({ el, options }: Resizable) =>
  `salad-resizable:${el.id}:${options.panels?.map(({ id }) => id)}`;

export default defineComponent({
  name: "resizable",
  machine: override(machine, {
    actions: {
      // Zag would add a <style> for the cursor, which a strict CSP refuses.
      setGlobalCursor() {},
      // It drops a new size if the root measures otherwise than before, as after a dialog's zoom.
      // That serves panes of a fixed width, and ours are all shares.
      syncSize({ refs }, zag) {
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

  props: (options, resizable) => ({
    keyboardResizeBy: options.step,
    onResize({ size }) {
      if (options.remember && resizable.origin !== "patch") remember(storageKey(resizable), size);
    },
  }),

  parts: {
    // The stylesheet gives the size, so that the caller's class can.
    root: (api) => ({ ...api.getRootProps(), style: undefined }),
    panel(api, { value: id }) {
      const props = api.getPanelProps({ id });
      const isGone = api.isPanelCollapsed(id) && !api.getPanelSize(id);
      return { ...props, style: { ...props.style, overflow: undefined }, inert: isGone };
    },
    "resize-trigger": (api, { value }, { options }) => ({
      ...api.getResizeTriggerProps({ id: value as `${string}:`, disabled: options.disabled }),
      // That of the line, which lies across the panes' direction.
      "aria-orientation": api.orientation === "horizontal" ? "vertical" : "horizontal",
    }),
  },

  commands: {
    collapse: (api, { pane }) => api.collapsePanel(pane),
    expand: (api, { pane }) => api.expandPanel(pane),
    resize: (api, { pane, size }) => api.resizePanel(pane, size),
    reset: (api, _params, { options }) => api.setSizes(options.size ?? []),
  },

  setup(resizable): undefined {
    const size = resizable.options.remember && recall(storageKey(resizable));
    if (Array.isArray(size) && size.every(Number.isFinite)) resizable.update({ size });
  },
});
