import { addDomEvent } from "@zag-js/dom-query";
import type { Common, Having } from "../types";

type Hint = Having<{ options: Common; values: { open: boolean } }>;
type Point = { x: number; y: number };

const HOLD_MS = 500;

/** Whether a finger has moved further than one that is held still does. */
export const hasSlipped = (from: Point, to: Point): boolean =>
  Math.hypot(to.x - from.x, to.y - from.y) > 10;

/**
 * Calls `show` when a finger rests on a trigger of a hint that is shut, since a finger cannot
 * hover. That press then neither clicks the trigger nor opens the browser's own menu.
 */
export function onLongPress(hint: Hint, show: (value?: string) => void): () => void {
  let endPress = () => {};

  const stop = addDomEvent(hint.el, "pointerdown", (down) => {
    const trigger = hint.items("trigger").find(({ el }) => el.contains(down.target as Node));
    if (down.pointerType !== "touch" || !trigger || hint.options.disabled || hint.values.open)
      return;

    let isHeld = false;
    const hold = () => {
      if (!isHeld) show(trigger.value ?? undefined);
      isHeld = true;
    };
    const timer = setTimeout(hold, HOLD_MS);
    const giveUp = () => isHeld || endPress();
    const listeners = {
      pointermove: (event: Event) => hasSlipped(down, event as PointerEvent) && giveUp(),
      pointerup: giveUp,
      pointercancel: giveUp,
      // Android reports a long press itself, after the time that the user has set.
      contextmenu(event: Event) {
        event.preventDefault();
        hold();
      },
      click(event: Event) {
        event.preventDefault();
        event.stopPropagation();
        endPress();
      },
      // Some browsers send no click after a long press. The next one is then the user's own.
      pointerdown: () => endPress(),
      keydown: () => endPress(),
    };
    const stops = Object.entries(listeners).map(([type, listener]) =>
      addDomEvent(window, type, listener, true),
    );
    endPress = () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  });

  return () => {
    stop();
    endPress();
  };
}
