import type { Props } from "salad_ui";

export type Offset = [x: number, y: number];

/** How far a swipe must go, in pixels. */
const FAR = 40;

export interface Swipe {
  el: HTMLElement;
  pointerId: number;
  from: Offset;
  offset: Offset;
}

interface Handlers {
  /** Where the element is, such as `"bottom-end"`. It can be swiped to those edges. */
  corner(): string;
  onMove(): void;
  onAway(offset: Offset): void;
}

function isOnText({ target, clientX: x, clientY: y }: PointerEvent): boolean {
  return [...(target as Element).childNodes].some((node) => {
    if (!(node instanceof Text)) return false;
    const range = new Range();
    range.selectNode(node);
    return [...range.getClientRects()].some(
      ({ left, right, top, bottom }) => x >= left - 4 && x <= right + 4 && y >= top && y <= bottom,
    );
  });
}

/** The part of a movement that leads off the screen, along one axis. */
function outward(el: Element, corner: string, x: number, y: number): Offset {
  const [edge, side = ""] = corner.split("-");
  const start = el.matches(":dir(rtl)") ? 1 : -1;
  const ways: Record<string, number> = { left: -1, right: 1, start, end: -start };
  const way = ways[side] ?? Math.sign(x);
  if (Math.abs(x) >= Math.abs(y)) return [Math.sign(x) === way ? x : 0, 0];
  return [0, y < 0 === (edge === "top") ? y : 0];
}

/** The handlers of an element that can be swiped away. `state.swipe` holds the swipe meanwhile. */
export function swipeProps(state: { swipe?: Swipe }, { corner, onMove, onAway }: Handlers): Props {
  const swipeOf = ({ pointerId }: PointerEvent) =>
    state.swipe?.pointerId === pointerId ? state.swipe : undefined;

  function end(event: PointerEvent): void {
    const swipe = swipeOf(event);
    if (!swipe) return;
    state.swipe = undefined;
    if (event.type === "pointerup" && Math.hypot(...swipe.offset) >= FAR) onAway(swipe.offset);
    else onMove();
  }

  return {
    onPointerDown(event: PointerEvent) {
      const { button, clientX, clientY, isPrimary, pointerId, pointerType, target } = event;
      if (button || !isPrimary || (target as Element).closest("button,a")) return;
      if (pointerType === "mouse" && isOnText(event)) return;
      const el = event.currentTarget as HTMLElement;
      // The focus stays where it is, and no selection starts.
      event.preventDefault();
      el.setPointerCapture(pointerId);
      state.swipe = { el, pointerId, from: [clientX, clientY], offset: [0, 0] };
      onMove();
    },
    onPointerMove(event: PointerEvent) {
      const swipe = swipeOf(event);
      if (!swipe) return;
      const [x, y] = swipe.from;
      swipe.offset = outward(swipe.el, corner(), event.clientX - x, event.clientY - y);
      onMove();
    },
    onPointerUp: end,
    onPointerCancel: end,
  };
}
