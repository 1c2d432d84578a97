import { ROOT } from "../dom/roots";
import { isBox, isTextField, OVERLAY } from "../dom/targets";
import { isControl } from "../forms/field";
import { confirmEvent, silenceSecondQuestions } from "../live-view/confirm";
import { hostOf } from "./host";

/** Has each `data-confirm` asked before any component acts on a click or a key. */
export function askQuestionsFirst(): void {
  silenceSecondQuestions();
  window.addEventListener("click", askBeforeClick, true);
  window.addEventListener("keydown", askBeforeKey, true);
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
