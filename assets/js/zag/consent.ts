import { currentGesture } from "../dom/gesture";
import { toList } from "../dom/json";
import { ROOT } from "../dom/roots";
import { isControl } from "../forms/field";
import { confirmed } from "../live-view/confirm";

/**
 * Asks the `data-confirm`s that bear on a change which no click has asked about, such as one by an
 * arrow key in a row of tabs, or by a drag. These are the questions of
 * the items that it brings in, of the element that the user is at, and of a control's root.
 */
export function userConsents(root: HTMLElement, next: unknown, current: unknown): boolean {
  const gesture = currentGesture();
  if (!gesture || gesture.isTyping || !root.contains(gesture.target)) return true;

  const before = new Set(toList(current));
  const brought = new Set(toList(next).filter((value) => !before.has(value)));
  const askers = [...root.querySelectorAll<HTMLElement>("[data-confirm]")].filter((el) => {
    const value = el.closest<HTMLElement>("[data-value]")?.dataset.value;
    const isPart = el.closest(ROOT) === root && el.hasAttribute("data-part");
    const isAt = el.contains(gesture.target) && (value === undefined || !brought.size);
    return isPart && (isAt || brought.has(value as string));
  });
  return confirmed(isControl(root) ? [...askers, root] : askers);
}
