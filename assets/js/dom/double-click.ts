// The first click of a double click may hide what it was on, or cover it. The second must not land
// on what is there now. The browser's own count decides, so two quick clicks of a test both act.
import { ROOT } from "./roots";

/** No system lets a double click take longer, or move further. */
const [LONGEST_MS, FURTHEST] = [1000, 8];

/** A button of ours may also control a component from outside. */
const PART = `${ROOT} :is([data-part],[data-action]), [class^=salad-][aria-controls]`;

/** The latest first press, if it was on a part. */
let first: { part: Element; press: MouseEvent } | undefined;
let held: PointerEvent | undefined;
let isStray = false;

export function dropStrayClicks(): void {
  window.addEventListener("pointerdown", holdPress, true);
  window.addEventListener("mousedown", judgePress, true);
  for (const type of ["pointerup", "mouseup", "click", "dblclick"]) {
    window.addEventListener(type, dropIfStray, true);
  }
}

const hasLeftPart = ({ target }: Event) => !!first && !first.part.contains(target as Node);

/** A `pointerdown` has no count. One that may be a second waits for the `mousedown` right after it. */
function holdPress(event: PointerEvent): void {
  if (!event.isTrusted) return;
  [isStray, held] = [false, undefined];
  if (!first || event.pointerType !== "mouse" || !hasLeftPart(event)) return;
  const { x, y, timeStamp } = first.press;
  if (event.timeStamp - timeStamp > LONGEST_MS) return;
  if (Math.hypot(event.x - x, event.y - y) > FURTHEST) return;
  held = event;
  event.stopImmediatePropagation();
}

function judgePress(press: MouseEvent): void {
  isStray = press.detail === 2 && hasLeftPart(press);
  const isTaken =
    held && !isStray && !held.target?.dispatchEvent(new PointerEvent(held.type, held));
  if (isTaken) press.preventDefault();
  held = undefined;
  const part = (press.target as Element).closest?.(PART);
  first = part && !isStray ? { part, press } : undefined;
  dropIfStray(press);
}

function dropIfStray(event: Event): void {
  // A key's click has no count.
  if (!isStray || (event.type === "click" && !(event as MouseEvent).detail)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
