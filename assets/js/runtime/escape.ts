// One press of Escape undoes one thing, the innermost.
import { topLayer } from "../dom/layers";
import { hostOf } from "./host";

export function routeEscape(): void {
  window.addEventListener("keydown", offerEscape, true);
  document.addEventListener("keydown", keepEscape);
  document.addEventListener("keyup", keepEscape);
}

/** The latest press of Escape, if a layer was open at the time. */
let lastEscape: KeyboardEvent | undefined;

/**
 * Layers hear Escape on its way down, before a control inside them can, but they leave an input
 * method's alone. So one that the focused control wants passes for that, until it is past them.
 */
function offerEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape" || event.repeat) return;
  const [layer, target] = [topLayer(), event.target as Element];
  lastEscape = layer && event;
  if (event.isComposing || !layer?.contains(target)) return;
  if (!hostOf(target)?.behaviour?.wantsEscape?.(target)) return;
  const isPassing = () => !(event.currentTarget instanceof Element);
  Object.defineProperty(event, "isComposing", { get: isPassing });
}

/**
 * A layer that takes an Escape prevents its default. Such an Escape stops short of the window, where
 * LiveView would run `phx-window-keydown` for it, and so does its `keyup`.
 */
function keepEscape(event: KeyboardEvent): void {
  if (event.key === "Escape" && lastEscape?.defaultPrevented) event.stopPropagation();
}
