import { getEventStep } from "@zag-js/dom-query";
import {
  type Api,
  connect,
  machine,
  type ResizeTriggerAxis,
  type Stage,
} from "@zag-js/floating-panel";
import { type Context, defineComponent, type Json } from "salad_ui";
import { hasChanged } from "../shared/changes";
import { onEscape } from "../shared/keys";
import { override } from "../shared/machines";
import {
  dialogTrigger,
  find,
  focusProps,
  hasInnerLayer,
  returnFocusOnRemoval,
  trackOpener,
} from "../shared/overlay";
import { rectActions, trackBoundaryRect } from "../shared/panel-rect";

/** The top layer knows no z-index: a panel comes to the front by entering it again. */
function raise(panel: Context<Api>): void {
  if (!panel.part("content")?.hasAttribute("data-behind")) return;
  for (const sunk of [true, false]) {
    panel.state.sunk = sunk;
    panel.update();
  }
}

const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Zag would swap left and right in right-to-left text, and has no keys that resize. */
function pressArrow({ service }: Context<Api>, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.target !== event.currentTarget) return;
  event.preventDefault();
  const [x, y] = ARROWS[event.key] as [number, number];
  const grid: number = service.prop("gridSize");
  const step = grid * (event.altKey ? Math.ceil(10 / grid) : getEventStep(event));
  const type = event.altKey ? "SET_SIZE" : "MOVE";
  service.send({ type, axis: x ? "e" : "s", by: { x: x * step, y: y * step } });
}

export default defineComponent({
  name: "floating-panel",
  machine: override(machine, { actions: rectActions, effects: { trackBoundaryRect } }),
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
    anchorEl: () => (options.anchor === "trigger" ? panel.part("trigger") : undefined),
    positionerEl: () => panel.part("positioner"),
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
          if (event.key in ARROWS) pressArrow(panel, event);
          else props.onKeyDown?.(event as never);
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
    if (hasChanged(panel, "size") && size) api.setSize(size);
    if (hasChanged(panel, "position") && position) api.setPosition(position);
  },

  setup(panel) {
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

function numbers<Key extends string>(params: Json, ...keys: Key[]): Record<Key, number> {
  if (keys.every((key) => Number.isFinite(params[key]))) return params as Record<Key, number>;
  throw new Error(`it takes the numbers ${keys.join(" and ")}`);
}
