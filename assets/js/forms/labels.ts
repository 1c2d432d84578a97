import { queryOwn } from "../dom/parts";

const GROUP = "[role=group],[role=radiogroup]";
const CONTROL =
  "[role=radiogroup],[role=listbox],[role=slider],input:not([hidden]),textarea,button";

/** The element that a control's label names. */
export const labelled = (root: HTMLElement): HTMLElement | undefined =>
  root.matches(GROUP) ? root : queryOwn(root, CONTROL)[0];

/** A browser takes a name from `<label for>` only for a native control, which a root is not. */
export function adoptLabel(root: HTMLElement): void {
  if (root.querySelector("[data-part=label]")) return;
  const label = document.querySelector(`label[for="${CSS.escape(root.id)}"]`);
  if (label?.id) labelled(root)?.setAttribute("aria-labelledby", label.id);
  else if (label) labelled(root)?.setAttribute("aria-label", label.textContent.trim());
}
