// Where a floating panel may go. Zag's own sums lose the grid and the ratio in a resize, and take
// a boundary's place in the window for its place in an absolute panel's parent.

import { addDomEvent } from "@zag-js/dom-query";
import type { machine } from "@zag-js/floating-panel";
import { inPixelsOf, type Rect, zoomOf } from "../../shared/browser/zoom";
import type { Inside, Override } from "../../shared/zag";

export type Point = { x: number; y: number };
export type Size = { width: number; height: number };
export type Placement = { position: Point; size: Size };

export interface ExtraProps {
  /** Where, and how large, the panel opens. */
  firstPosition?: Point;
  firstSize?: Size;
  minSize: Size;
  getBoundaryEl(): HTMLElement | null;
  anchorEl(): HTMLElement | undefined;
  positionerEl(): HTMLElement | undefined;
  /** It tells the CSS zoom, which a panel that is still hidden does not. */
  rootEl(): HTMLElement;
}

export type Params = Inside<typeof machine, ExtraProps>;

/** The machines whose panel has been given its first place, each known by its scope. */
const placed = new WeakSet<object>();

export const isPlaced = ({ scope }: Params): boolean => placed.has(scope);

const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value, min), max);

const rectOf = ({ context }: Params): Rect => ({
  ...context.get("position"),
  ...context.get("size"),
});

/** The rect from before the drag, the resize or the stage that the panel is in. */
const earlierRectOf = (params: Params): Rect => ({
  ...rectOf(params),
  ...params.context.get("prevPosition"),
  ...params.context.get("prevSize"),
});

/** A rect of the window, measured from where the panel's position is. */
function toLocal({ prop }: Params, measured: Rect): Rect {
  const [el, root] = [prop("positionerEl")(), prop("rootEl")()];
  const rect = inPixelsOf(root, measured);
  if (prop("strategy") !== "absolute" || !el?.offsetParent) return rect;
  const [shown, { left, top }] = [inPixelsOf(el, el.getBoundingClientRect()), getComputedStyle(el)];
  return moved(rect, { x: parseFloat(left) - shown.x, y: parseFloat(top) - shown.y });
}

/** The boundary, or else the window: what a panel is centred in, and fills. */
function frameOf(params: Params): Rect {
  const { width, height } = visualViewport as VisualViewport;
  const boundary = params.prop("getBoundaryEl")()?.getBoundingClientRect();
  return toLocal(params, boundary ?? { x: 0, y: 0, width, height });
}

/** What a panel stays in. One that scrolls with the page may be anywhere on it. */
function boundsOf(params: Params): Rect {
  if (params.prop("strategy") !== "absolute" || params.prop("getBoundaryEl")())
    return frameOf(params);
  const { clientWidth: width, scrollHeight: height } = document.documentElement;
  return toLocal(params, { x: 0, y: -scrollY, width, height });
}

/** Puts the panel at a rect, or as near to it as its bounds allow. */
function place(params: Params, rect: Rect, overflows = params.prop("allowOverflow")): void {
  const { computed, context, prop } = params;
  const bounds = boundsOf(params);
  // A boundary that is hidden says nothing about the room in it.
  if (!bounds.width || !bounds.height) return;
  const keepsRatio = prop("lockAspectRatio") && !computed("isStaged");
  const scale = keepsRatio
    ? Math.min(1, bounds.width / rect.width, bounds.height / rect.height)
    : 1;
  const width = Math.min(rect.width * scale, bounds.width);
  const height = Math.min(rect.height * scale, bounds.height);
  // It never overflows at the top, where its title bar is.
  const [overX, overY] = overflows ? [width, height] : [0, 0];
  context.set("size", { width, height });
  context.set("position", {
    x: clamp(rect.x, bounds.x - overX, bounds.x + bounds.width - width + overX),
    y: clamp(rect.y, bounds.y, bounds.y + bounds.height - height + overY),
  });
}

/** Moves the edges that the event's `axis` names by `offset`, and keeps the others in place. */
function resize(params: Params, from: Rect, offset: Point): void {
  const { event, prop } = params;
  const bounds = boundsOf(params);
  const along = (at: "x" | "y", length: "width" | "height", start: string, end: string) => {
    const sign = Number(event.axis.includes(end)) - Number(event.axis.includes(start));
    // The share of the length that lies before the point that stays. Keys keep the top left.
    const before = event.by ? 0 : event.altKey ? 0.5 : (1 - sign) / 2;
    const pivot = from[at] + before * from[length];
    const room = Math.min(
      before > 0 ? (pivot - bounds[at]) / before : Infinity,
      before < 1 ? (bounds[at] + bounds[length] - pivot) / (1 - before) : Infinity,
    );
    const most = sign ? Math.max(room, from[length]) : bounds[length];
    return {
      sign,
      scale: 1 + (sign * offset[at] * (event.altKey ? 2 : 1)) / from[length],
      min: prop("minSize")[length] / from[length],
      max: Math.min(most, prop("maxSize")?.[length] ?? Infinity) / from[length],
      span(scale: number) {
        const size = Math.round(from[length] * scale * 1000) / 1000;
        return { [at]: pivot - before * size, [length]: size };
      },
    };
  };
  const [x, y] = [along("x", "width", "w", "e"), along("y", "height", "n", "s")];
  const wanted = Math.max(...[x, y].filter(({ sign }) => sign).map(({ scale }) => scale));
  const both = clamp(wanted, Math.max(x.min, y.min), Math.min(x.max, y.max));
  const keepsRatio = prop("lockAspectRatio") || event.shiftKey;
  const spans = [x, y].map((it) => it.span(keepsRatio ? both : clamp(it.scale, it.min, it.max)));
  place(params, Object.assign({}, ...spans));
}

/** How far the pointer has gone, in whole steps of the grid. */
function dragged({ context, event, prop }: Params): Point {
  const [from, grid] = [context.get("lastEventPosition") as Point, prop("gridSize")];
  const step = grid * zoomOf(prop("rootEl")());
  const snap = (at: "x" | "y") => Math.round((event.position[at] - from[at]) / step) * grid;
  return { x: snap("x"), y: snap("y") };
}

const moved = (rect: Rect, { x, y }: Point): Rect => ({ ...rect, x: rect.x + x, y: rect.y + y });

/** Where a panel with no position opens: below its trigger, or in the middle. */
function anchorOf(params: Params, { width, height }: Size): Point {
  const anchor = params.prop("anchorEl")();
  const trigger = anchor && toLocal(params, anchor.getBoundingClientRect());
  if (trigger) return moved(trigger, { x: 0, y: trigger.height + 8 });
  const frame = frameOf(params);
  return moved(frame, { x: (frame.width - width) / 2, y: (frame.height - height) / 2 });
}

function limited({ prop }: Params, size: Size): Size {
  const limit = (key: keyof Size) =>
    clamp(size[key], prop("minSize")[key], prop("maxSize")?.[key] ?? Infinity);
  return { width: limit("width"), height: limit("height") };
}

/**
 * Fits a position or size from the server, which has replaced the one in `before`, to the bounds.
 * A maximized or minimized panel keeps its stage, and is restored to what the server has set.
 */
export function adoptRect(params: Params, before: Partial<Placement>): void {
  const { computed, context } = params;
  const [position, size] = [context.get("position"), context.get("size")];
  const wanted = size === before.size ? size : limited(params, size);
  if (!computed("isStaged")) {
    place(params, { ...position, ...wanted });
    return;
  }
  if (size !== before.size) context.set("prevSize", wanted);
  if (position !== before.position) context.set("prevPosition", position);
  const bar = { ...position, width: wanted.width, height: (before.size ?? size).height };
  place(params, computed("isMaximized") ? frameOf(params) : bar);
}

export const rectActions = {
  /** Runs as it opens. Zag resets on closing instead, and only for some ways of closing. */
  setAnchorPosition(params) {
    const { action, computed, context, prop, scope } = params;
    if (computed("isStaged")) action(["setRestored"]);
    if (prop("persistRect") && isPlaced(params)) return place(params, rectOf(params), false);
    placed.add(scope);
    const size = prop("firstSize") ?? context.initial("size");
    const { x, y } = prop("firstPosition") ?? anchorOf(params, size);
    place(params, { ...size, x, y }, !!prop("firstPosition") && prop("allowOverflow"));
  },
  resetRect() {},
  setPosition: (params) => place(params, { ...rectOf(params), ...params.event.position }),
  setPositionFromDrag: (params) =>
    place(
      params,
      moved({ ...rectOf(params), ...params.context.get("prevPosition") }, dragged(params)),
    ),
  setPositionFromKeyboard(params) {
    if (params.computed("canDrag")) place(params, moved(rectOf(params), params.event.by), false);
  },
  setSize(params) {
    const { size, by } = params.event;
    if (by) return params.computed("canResize") && resize(params, rectOf(params), by);
    place(params, { ...rectOf(params), ...limited(params, size) });
  },
  setSizeFromDrag: (params) => resize(params, earlierRectOf(params), dragged(params)),
  setMaximized(params) {
    const { computed, context } = params;
    if (!computed("isStaged")) {
      context.set("prevSize", context.get("size"));
      context.set("prevPosition", context.get("position"));
    }
    context.set("stage", "maximized");
    place(params, frameOf(params));
  },
  setRestored(params) {
    if (!params.computed("isStaged")) return;
    // A minimized panel may have been dragged since.
    const position = params.computed("isMinimized") ? params.context.get("position") : undefined;
    params.context.set("stage", "default");
    place(params, { ...earlierRectOf(params), ...position }, false);
  },
} satisfies Record<string, Override<Params>>;

/** Keeps an open panel in its bounds while they change or scroll. */
export const trackBoundaryRect: Override<Params> = (params) => {
  const { action, computed, prop } = params;
  // A panel that starts open has skipped the step that places it.
  if (!isPlaced(params)) action(["setAnchorPosition"]);
  const fit = () => place(params, computed("isMaximized") ? frameOf(params) : rectOf(params));
  const observer = new ResizeObserver(fit);
  const stops = [addDomEvent(window, "resize", fit), () => observer.disconnect()];
  const boundary = prop("getBoundaryEl")();
  if (boundary) {
    observer.observe(boundary);
    stops.push(addDomEvent(document, "scroll", fit, true));
  }
  return () => {
    for (const stop of stops) stop();
  };
};
