import {
  type Api,
  connect,
  machine,
  type ResizeTriggerAxis,
  type Stage,
} from "@zag-js/floating-panel";
import { type Context, defineComponent, type Json } from "salad_ui";
import { whenChanged } from "../shared/changes";
import { onEscape } from "../shared/keys";
import { type Override, override } from "../shared/machines";
import {
  dialogTrigger,
  find,
  focusProps,
  hasInnerLayer,
  returnFocusOnRemoval,
  trackOpener,
} from "../shared/overlay";

/** Runs as it opens. Zag resets on closing instead, and only for some ways of closing. */
const setAnchorPosition: Override = ({ action, computed, context, prop, refs }, zag) => {
  if (computed("isStaged")) action(["setRestored"]);
  if (prop("persistRect") && refs.get("placed")) return;
  refs.set("placed", true);
  context.set("size", prop("defaultSize") ?? context.initial("size"));
  if (prop("defaultPosition")) context.set("position", prop("defaultPosition"));
  zag();
};

/** The top layer knows no z-index: a panel comes to the front by entering it again. */
function raise(panel: Context<Api>): void {
  if (!panel.part("content")?.hasAttribute("data-behind")) return;
  for (const sunk of [true, false]) {
    panel.state.sunk = sunk;
    panel.update();
  }
}

const beside = ({ triggerRect }: Json) =>
  triggerRect && { x: triggerRect.x, y: triggerRect.bottom + 8 };

export default defineComponent({
  name: "floating-panel",
  machine: override(machine, { actions: { setAnchorPosition, resetRect: () => {} } }),
  connect,
  owns: ["open"],

  props: (options, panel) => ({
    ...focusProps(panel),
    // The user moves these too, so the server's are applied only when they change.
    position: undefined,
    size: undefined,
    defaultPosition: options.position ?? options.defaultPosition,
    defaultSize: options.size ?? options.defaultSize,
    minSize: options.minSize ?? { width: 160, height: 96 },
    allowOverflow: options.allowOverflow ?? false,
    closeOnEscape: options.closeOnEscape ?? true,
    getBoundaryEl: () => find(options.boundary),
    getAnchorPosition: options.anchor === "trigger" ? beside : undefined,
  }),

  item: ({ el, value }) => ({
    stage: (el.dataset.stage ?? value) as Stage,
    axis: (el.dataset.axis ?? value) as ResizeTriggerAxis,
  }),
  parts: {
    trigger: (api) => ({ ...dialogTrigger, ...api.getTriggerProps(), "aria-expanded": api.open }),
    positioner: (api, _item, { options, state }) => ({
      ...api.getPositionerProps(),
      ...(state.sunk && { topLayer: false }),
      ...(options.strategy === "absolute" && { topLayer: null, hidden: false }),
    }),
    content(api, _item, panel) {
      const props = api.getContentProps();
      return {
        ...props,
        onFocus(event: FocusEvent) {
          if (api.open) raise(panel);
          props.onFocus?.(event as never);
        },
        onKeyDown(event: KeyboardEvent) {
          const { size, resizable } = api;
          const [x, y] = ARROWS[event.key] ?? [];
          if (!event.altKey || x === undefined || y === undefined)
            return props.onKeyDown?.(event as never);
          if (event.target !== event.currentTarget || !resizable) return;
          event.preventDefault();
          api.setSize({ width: size.width + x, height: size.height + y });
        },
      };
    },
  },

  commands: {
    setPosition: (api, params) => api.setPosition(numbers(params.position ?? params, "x", "y")),
    setSize: (api, params) => api.setSize(numbers(params.size ?? params, "width", "height")),
  },

  painted(api, panel) {
    const { position, size } = panel.options;
    trackOpener(panel, api.open);
    whenChanged(panel, "size", () => size && api.setSize(size));
    whenChanged(panel, "position", () => position && api.setPosition(position));
  },

  setup(panel) {
    const { api, options, service } = panel;
    // A panel that starts open has skipped the step that centres it.
    if (api.open && !options.position && !options.defaultPosition) {
      api.setPosition({
        x: (innerWidth - api.size.width) / 2,
        y: (innerHeight - api.size.height) / 2,
      });
    }
    service.refs.set("placed", api.open);
    // A dialog around the panel would take this Escape for its own.
    const stop = onEscape(() => {
      const content = panel.part("content");
      if (!panel.api.open || !content?.contains(document.activeElement) || hasInnerLayer(panel))
        return false;
      panel.service.send({ type: "ESCAPE" });
      return true;
    });
    return () => {
      stop();
      returnFocusOnRemoval(panel)();
    };
  },

  asleep: ({ options }) => ({ trigger: { ...dialogTrigger, disabled: options.disabled } }),
});

const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};

function numbers<Key extends string>(params: Json, ...keys: Key[]): Record<Key, number> {
  if (keys.every((key) => Number.isFinite(params[key]))) return params as Record<Key, number>;
  throw new Error(`it takes the numbers ${keys.join(" and ")}`);
}
