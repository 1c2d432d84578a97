import { ROOT } from "../dom/parts";
import { isBox, OVERLAY } from "../dom/targets";
import { CARRIER } from "../forms/field";
import { confirmClick, silenceSecondQuestions } from "../live-view/confirm";
import { hostOf } from "./host";

/** Keeps a click or a key that a component takes from meaning something else to the page too. */
export function mindManners(): void {
  silenceSecondQuestions();
  window.addEventListener("click", askFirst, true);
  window.addEventListener("keydown", noteEscape, true);
  document.addEventListener("keydown", keepEscape);
  document.addEventListener("keyup", keepEscape);
}

/** Asks the `data-confirm`s around a click on a component, from its target out to its overlay. */
function askFirst(click: Event): void {
  const { target } = click;
  if (!(click instanceof MouseEvent) || !hostOf(target)) return;
  const around: Element[] = [];
  for (let el = target as Element | null; el && !el.matches(OVERLAY); el = el.parentElement) {
    // A control asks when its value is about to change, which opening its list does not do.
    const asksLater =
      el.matches(`${ROOT}[data-confirm]`) && el.querySelector(CARRIER)?.closest(ROOT) === el;
    if (!asksLater || isBox(target)) around.push(el);
  }
  confirmClick(click, around);
}

const OPEN_LAYER = "[data-part=positioner][data-state=open]:popover-open";

/** The latest press of Escape, if a layer was open at the time. */
let lastEscape: KeyboardEvent | undefined;

function noteEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape" || event.repeat) return;
  lastEscape = document.querySelector(OPEN_LAYER) ? event : undefined;
}

/**
 * A layer that takes an Escape prevents its default. Such an Escape stops short of the window, where
 * LiveView would run `phx-window-keydown` for it, and so does its `keyup`.
 */
function keepEscape(event: KeyboardEvent): void {
  if (event.key === "Escape" && lastEscape?.defaultPrevented) event.stopPropagation();
}
