import { getEventStep } from "@zag-js/dom-query";
import {
  type Api,
  connect,
  machine,
  type ResizeTriggerAxis,
  type Service,
  type Stage,
  type Props as ZagProps,
} from "@zag-js/floating-panel";
import { callAll } from "@zag-js/utils";
import { type Context, defineComponent, type Item, type Json, type Shape } from "salad_ui";
import { passingFocus } from "../shared/browser/button-focus";
import { onEscape } from "../shared/browser/keys";
import {
  dialogTrigger,
  type FocusOptions,
  find,
  focusProps,
  hasInnerLayer,
  type OverlayState,
  returnFocusOnRemoval,
  trackOpener,
} from "../shared/overlays/focus";
import type { Options } from "../shared/types";
import { actionOf, internalsOf, override } from "../shared/zag";
import {
  adoptRect,
  type ExtraProps,
  isPlaced,
  type Params,
  type Placement,
  type Point,
  rectActions,
  type Size,
  trackBoundaryRect,
} from "./floating-panel/rect";

interface Own extends FocusOptions {
  /** The selector of the element that it stays in. */
  boundary?: string;
  anchor?: "center" | "trigger";
}

interface Data extends Shape {
  options: Options<ZagProps, Own>;
  values: { open: boolean; position: Point | undefined; size: Size | undefined; stage: Stage };
  /** The position and size are those that the machine last had, so any other is the server's. */
  state: OverlayState &
    Partial<Placement> & {
      /** It is out of the top layer for a moment. */
      sunk?: boolean;
    };
}

type Panel = Context<Api, Data>;

const inner = internalsOf<Service>;

/** The top layer knows no z-index: a panel comes to the front by entering it again. */
function raise(panel: Panel): void {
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
function pressArrow(panel: Panel, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.target !== event.currentTarget) return;
  event.preventDefault();
  const [x, y] = ARROWS[event.key] as [number, number];
  const grid = inner(panel).prop("gridSize");
  const step = grid * (event.altKey ? Math.ceil(10 / grid) : getEventStep(event));
  inner(panel).send({
    type: event.altKey ? "SET_SIZE" : "MOVE",
    axis: x ? "e" : "s",
    by: { x: x * step, y: y * step },
  });
}

/** Reads a position or a size. Its keys get Zag's order, so that equal ones compare as equal. */
const pair = <Key extends string>(...keys: Key[]) => ({
  parse: (raw: Json | undefined, _options: object, current?: Record<Key, number>) =>
    raw ? (Object.fromEntries(keys.map((key) => [key, raw[key]])) as Record<Key, number>) : current,
});

const STAGE_ACTIONS: Record<Stage, (params: Params) => void> = {
  default: rectActions.setRestored,
  maximized: rectActions.setMaximized,
  minimized: actionOf(machine, "setMinimized"),
};

/**
 * Has an open panel take the position, size and stage that the server has set. It acts at once
 * rather than through an event of the machine, so that the server hears nothing back.
 */
function followServer(panel: Panel): void {
  const { state, values } = panel;
  // A service has all that these actions read of their params.
  const params = internalsOf<Params>(panel);
  const { position, size, stage } = values;
  const isNew = position !== state.position || size !== state.size;
  const before = { position: state.position, size: state.size };
  Object.assign(state, { position, size });
  if (isNew) adoptRect(params, before);
  if (stage !== params.context.get("stage")) STAGE_ACTIONS[stage]?.(params);
}

const argumentsOf = ({ el, value }: Item) => ({
  stage: (el.dataset.stage ?? value) as Stage,
  axis: (el.dataset.axis ?? value) as ResizeTriggerAxis,
});

export default defineComponent({
  name: "floating-panel",
  machine: override<typeof machine, ExtraProps>(machine, {
    actions: rectActions,
    effects: { trackBoundaryRect },
  }),
  connect,
  types: {} as Data,
  // Only the machine knows the size to restore.
  restsAfterUse: (_api, { values }) => values.stage === "default",
  owns: {
    open: {},
    position: pair("x", "y"),
    size: pair("width", "height"),
    stage: { parse: (raw, _options, current) => raw ?? current ?? "default" },
  },

  props: (options, panel) => ({
    ...focusProps(panel),
    firstPosition: options.position ?? options.defaultPosition,
    firstSize: options.size ?? options.defaultSize,
    onPositionChange: (details) => Object.assign(panel.state, details),
    onSizeChange: (details) => Object.assign(panel.state, details),
    minSize: options.minSize ?? { width: 160, height: 96 },
    allowOverflow: options.allowOverflow ?? false,
    closeOnEscape: options.closeOnEscape ?? true,
    getBoundaryEl: () => find(options.boundary),
    anchorEl: () => (options.anchor === "trigger" ? panel.part("trigger") : undefined),
    positionerEl: () => panel.part("positioner"),
    rootEl: () => panel.el,
  }),

  item: argumentsOf,
  parts: {
    trigger: (api) => ({ ...dialogTrigger, ...api.getTriggerProps(), "aria-expanded": api.open }),
    positioner: (api, _item, { options, state }) => ({
      ...api.getPositionerProps(),
      ...(state.sunk && { topLayer: false }),
      ...(options.strategy === "absolute" && { topLayer: null, hidden: false }),
    }),
    "stage-trigger": (api, item, panel) =>
      passingFocus(api.getStageTriggerProps(argumentsOf(item)), item.el, panel.el),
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
    trackOpener(panel, api.open);
    if (api.open && isPlaced(internalsOf<Params>(panel))) followServer(panel);
  },

  setup(panel) {
    // A dialog around the panel would take this Escape for its own.
    const stop = onEscape(() => {
      const content = panel.part("content");
      if (!panel.api.open || !content?.contains(document.activeElement) || hasInnerLayer(panel))
        return false;
      inner(panel).send({ type: "ESCAPE" });
      return true;
    });
    return callAll(stop, returnFocusOnRemoval(panel));
  },

  asleep: ({ options }) => ({ trigger: { ...dialogTrigger, disabled: options.disabled } }),
});

function numbers<Key extends string>(params: Json, ...keys: Key[]): Record<Key, number> {
  if (keys.every((key) => Number.isFinite(params[key]))) return params as Record<Key, number>;
  throw new Error(`it takes the numbers ${keys.join(" and ")}`);
}
