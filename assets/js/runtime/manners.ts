import { currentGesture } from "../dom/gesture";
import { ROOT } from "../dom/roots";
import { isBox, isTextField, OVERLAY } from "../dom/targets";
import { isControl } from "../forms/field";
import { confirmEvent, silenceSecondQuestions } from "../live-view/confirm";
import { hostOf } from "./host";

/** Keeps a click or a key that a component takes from meaning something else to the page too. */
export function mindManners(): void {
  silenceSecondQuestions();
  window.addEventListener("keydown", describeKey, true);
  window.addEventListener("click", askBeforeClick, true);
  window.addEventListener("keydown", askBeforeKey, true);
  document.addEventListener("selectstart", keepDrag);
  document.addEventListener("dragstart", keepDrag);
}

/** Says of a key what WebKit leaves out. */
function describeKey(event: KeyboardEvent): void {
  // On Linux, Tab has no name while Shift is down, so a trap or a menu would miss it.
  if (event.key === "Unidentified" && event.code === "Tab")
    Object.defineProperty(event, "key", { value: "Tab" });
  // Safari ends a composition first, and then sends the key that ended it.
  if (event.keyCode === 229 && /^(Enter|Escape)$/.test(event.key) && !event.isComposing) {
    Object.defineProperty(event, "isComposing", { value: true });
    if ((event.target as Element).matches?.("[data-part]")) event.preventDefault();
  }
}

/** Zag marks so what is dragged: a thumb, an edge, a title bar. */
const HANDLE = '[data-part][style*="touch-action: none"]';

/** WebKit would select text from a handle, and at the next pull drag that text instead. */
function keepDrag(event: Event): void {
  const pressed = currentGesture()?.target;
  if (pressed?.closest(HANDLE) && !isTextField(pressed)) event.preventDefault();
}

/** Asks the `data-confirm`s around a click on a component. */
function askBeforeClick(click: Event): void {
  if (click instanceof MouseEvent && hostOf(click.target)) {
    confirmEvent(click, askers(click.target as Element));
  }
}

/** Enter and Space stand for a click on the part that the user is at, but most make none. */
function askBeforeKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  const root = hostOf(target)?.el;
  const isText = isTextField(target);
  if (!root || event.isComposing || !(event.key === "Enter" || (event.key === " " && !isText)))
    return;
  const active = document.getElementById(target.getAttribute("aria-activedescendant") ?? "");
  const part =
    active ?? (!isText && !target.matches("input") && target.hasAttribute("data-part") && target);
  if (part)
    confirmEvent(
      event,
      askers(part).filter((el) => root.contains(el)),
    );
}

/** The elements whose questions bear on a use of `target`: those around it, up to its overlay. */
function askers(target: Element): Element[] {
  const around: Element[] = [];
  for (let el: Element | null = target; el && !el.matches(OVERLAY); el = el.parentElement) {
    // A control asks when its value is about to change, which opening its list does not do.
    const asksLater = el.matches(`${ROOT}[data-confirm]`) && isControl(el) && !isBox(target);
    if (!asksLater) around.push(el);
  }
  return around;
}
