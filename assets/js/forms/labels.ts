import { tabbables } from "../dom/focus";
import { queryOwn } from "../dom/parts";
import { isTextInput } from "../dom/targets";
import { HIDDEN_INPUT } from "./field";

const GROUP = "[role=group],[role=radiogroup]";
const CONTROL =
  "[role=radiogroup],[role=listbox],[role=slider],input:not([hidden]),textarea,button";

/** The element that a control's label names. */
export const labelled = (root: HTMLElement): HTMLElement | undefined =>
  root.matches(GROUP) ? root : queryOwn(root, CONTROL)[0];

/** A browser takes a name from `<label for>` only for a native control, which a root is not. */
export function adoptLabel(root: HTMLElement): void {
  if (root.querySelector("[data-part=label]")) return;
  // The browser keeps this list, where a selector would search the page for each control.
  const label = [...document.getElementsByTagName("label")].find((el) => el.htmlFor === root.id);
  if (label?.id) labelled(root)?.setAttribute("aria-labelledby", label.id);
  else if (label) labelled(root)?.setAttribute("aria-label", label.textContent.trim());
}

/** Gives a control the focus, at once: to its text box, its picked radio, or its first tab stop. */
export function focusControl(root: HTMLElement): void {
  const focused = document.activeElement;
  if (root.contains(focused) && !focused?.matches(HIDDEN_INPUT)) return;
  const stops = tabbables(root).filter((el) => !el.matches(HIDDEN_INPUT));
  (stops.find((el) => isTextInput(el) || el.matches("[type=radio]:checked")) ?? stops[0])?.focus();
}
