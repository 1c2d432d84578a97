/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  addDomEvent
} from "./W5DVWDNV.js";

// assets/js/shared/browser/long-press.ts
var HOLD_MS = 500;
var hasSlipped = (from, to) => Math.hypot(to.x - from.x, to.y - from.y) > 10;
function onLongPress(hint, show) {
  let endPress = () => {
  };
  const stop = addDomEvent(hint.el, "pointerdown", (down) => {
    const trigger = hint.items("trigger").find(({ el }) => el.contains(down.target));
    if (down.pointerType !== "touch" || !trigger || hint.options.disabled || hint.values.open)
      return;
    let isHeld = false;
    const hold = () => {
      if (!isHeld) show(trigger.value ?? void 0);
      isHeld = true;
    };
    const timer = setTimeout(hold, HOLD_MS);
    const giveUp = () => isHeld || endPress();
    const listeners = {
      pointermove: (event) => hasSlipped(down, event) && giveUp(),
      pointerup: giveUp,
      pointercancel: giveUp,
      // Android reports a long press itself, after the time that the user has set.
      contextmenu(event) {
        event.preventDefault();
        hold();
      },
      click(event) {
        event.preventDefault();
        event.stopPropagation();
        endPress();
      },
      // Some browsers send no click after a long press. The next one is then the user's own.
      pointerdown: () => endPress(),
      keydown: () => endPress()
    };
    const stops = Object.entries(listeners).map(
      ([type, listener]) => addDomEvent(window, type, listener, true)
    );
    endPress = () => {
      clearTimeout(timer);
      for (const stop2 of stops) stop2();
    };
  });
  return () => {
    stop();
    endPress();
  };
}

export {
  hasSlipped,
  onLongPress
};
