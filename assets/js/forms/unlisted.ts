// Shows the values that a control keeps although it does not offer them.
import { setAttr } from "../dom/client-only";
import { firstTabbable } from "../dom/focus";
import type { Json } from "../dom/json";
import { queryOwn } from "../dom/parts";
import { focusControl } from "./labels";

/**
 * The server gives an item to each chosen value that it does not offer, since it cannot tell which
 * of them have been withdrawn. This takes the items of those out of the control.
 */
export function hideWithdrawn(root: HTMLElement, withdrawn: Set<string>): void {
  for (const el of queryOwn(root, "[data-withdrawn]")) setAttr(el, "data-withdrawn", null);
  for (const value of withdrawn) {
    for (const item of queryOwn(root, `[data-part^=item][data-value="${CSS.escape(value)}"]`)) {
      for (const el of [item, item.closest(".salad-choice")])
        el?.setAttribute("data-withdrawn", "");
    }
  }
  if (withdrawn.size && root.querySelector("[data-withdrawn]:focus")) firstTabbable(root)?.focus();
}

/** A line for each value that has no item, as when the items are written out. */
export class UnlistedLines {
  private lines = new Map<string, HTMLElement>();

  constructor(private root: HTMLElement) {}

  /** With `remove`, each line has a ticked box that calls it. */
  paint(values: string[], options: Json, remove?: (value: string) => void): void {
    const { root, lines } = this;
    for (const [value, line] of lines) {
      if (values.includes(value)) continue;
      const hadFocus = line.matches(":focus-within");
      line.remove();
      if (hadFocus) focusControl(root);
      lines.delete(value);
    }
    for (const value of values) {
      const line = lines.get(value) ?? makeLine(value, options, remove);
      lines.set(value, line);
      const box = line.querySelector("input");
      if (box) box.disabled = !!(options.disabled || options.readonly);
      if (line.isConnected) continue;
      const messages = root.querySelector(
        ":scope > .salad-field-description, :scope > [role=alert]",
      );
      root.insertBefore(line, messages);
    }
  }
}

function makeLine(value: string, options: Json, remove?: (value: string) => void): HTMLElement {
  const line = document.createElement(remove ? "label" : "div");
  line.className = "salad-choice salad-field-unlisted";
  const label = options.chosenLabels?.[value] ?? value;
  line.append((options.unlistedText ?? "%{label} (not on offer)").replace("%{label}", () => label));
  if (remove) {
    const box = { type: "checkbox", className: "salad-checkbox", defaultChecked: true };
    line.prepend(Object.assign(document.createElement("input"), box));
    line.addEventListener("input", () => remove(value));
  }
  return line;
}
