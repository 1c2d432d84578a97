// A key, a click or a drag has one owner: the innermost thing that wants it.
import { ROOT } from "./roots";
import { isTextField, OVERLAY } from "./targets";

const KEY = /^key(down|up|press)$/;
const CLICK = /^(click|dblclick|mousedown)$/;
const PRESS = /^(pointerdown|mousedown|touchstart)$/;

/**
 * Whether an event that reaches the part `el` is meant for something else: an input method, or what
 * the app has put inside the part. Without this check, a menu would take the letters typed into a
 * filter box for typeahead, a tree the arrow keys of a dialog, and a drawer the drag of a slider.
 */
export function isForeign(event: Event, el: Element): boolean {
  const { target, type, key, isComposing } = event as KeyboardEvent;
  if (isComposing && /^(Enter|Escape)$/.test(key)) return true;
  if (target === el || !(target instanceof Element)) return false;
  // A trigger is pressed through whatever it wraps.
  const mayDrag = PRESS.test(type) && !el.matches("[data-part$=trigger]");
  if (!mayDrag && !KEY.test(type) && !CLICK.test(type)) return false;

  const root = el.closest(ROOT);
  const overlay = target.closest(OVERLAY);
  if (overlay && el.contains(overlay) && overlay.closest(ROOT) !== root) return true;

  const isNested = target.closest(ROOT) !== root;
  if (!isNested && target.hasAttribute("data-part")) return false;
  if (mayDrag && isDraggedItself(target, el)) return true;
  if (!KEY.test(type)) return isTextField(target);
  return (isNested && event.defaultPrevented) || browserWants(key, target);
}

function browserWants(key: string, target: Element): boolean {
  if (/^(Escape|Tab)$/.test(key)) return false;
  if (isTextField(target) || target.matches("[type=radio],[type=range]")) return true;
  return /^(Enter| )$/.test(key) && target.matches("button,a[href],input,summary");
}

/** What handles its own drags, such as a list's handle or a slider, says so with `touch-action`. */
function isDraggedItself(inner: Element, outer: Element): boolean {
  const isOwnPart = inner.matches("[data-part]") && inner.closest(ROOT) === outer.closest(ROOT);
  if (inner === outer || isOwnPart) return false;
  const isHandle = /^(none|pinch-zoom)$/.test(getComputedStyle(inner).touchAction);
  return isHandle || isDraggedItself(inner.parentElement ?? outer, outer);
}
