import { ROOT } from "./roots";

const NOT_TEXT = "button,checkbox,color,file,hidden,image,radio,range,reset,submit".split(",");

/** The element of an overlay that is in the top layer while the overlay is open. */
export const OVERLAY = "[data-part=positioner],[data-part=backdrop]";

export const isBox = (node: unknown): node is HTMLInputElement =>
  node instanceof HTMLInputElement && (node.type === "checkbox" || node.type === "radio");

export const isTextInput = (node: unknown): node is HTMLInputElement =>
  node instanceof HTMLInputElement && !NOT_TEXT.includes(node.type);

/** Whether the browser has a use of its own for letters and arrow keys in this element. */
export const isTextField = (node: unknown): boolean =>
  isTextInput(node) ||
  (node instanceof HTMLElement && (node.isContentEditable || node.matches("textarea,select")));

/**
 * Whether a click or a key only bubbles through the part `el`, and is meant for something that the
 * app put inside it: a text field, or another component's overlay. Without this check, a menu would
 * take the letters typed into a filter box for typeahead, and a tree the arrow keys of a dialog.
 */
export function isForeign(event: Event, el: Element): boolean {
  const { target, type } = event;
  if (target === el || !(target instanceof Element)) return false;
  if (!/^(key(down|up|press)|click|dblclick|mousedown)$/.test(type)) return false;

  const root = el.closest(ROOT);
  const overlay = target.closest(OVERLAY);
  if (overlay && el.contains(overlay) && overlay.closest(ROOT) !== root) return true;

  const isOwnPart = target.hasAttribute("data-part") && target.closest(ROOT) === root;
  const leavesField = /^(Escape|Tab)$/.test((event as KeyboardEvent).key);
  return isTextField(target) && !isOwnPart && !leavesField;
}
