import { fieldsOf } from "../dom/form-fields";
import { ROOT } from "../dom/roots";
import { isTextInput, OVERLAY } from "../dom/targets";
import { HIDDEN_INPUT } from "./field";

/** The parts that stand for a native range or radio, on which Enter submits too. */
const INPUT_LIKE = "[data-part][role=slider],[data-part][role=radio]:not(button)";

const isSubmitButton = (el: Element) =>
  el.matches("button,input") && /^(submit|image)$/.test((el as HTMLInputElement).type);

/** The form's elements that a user who is at `from` can reach: none in another overlay. */
function inReach(form: HTMLFormElement, from: Element): Element[] {
  return [...fieldsOf(form)].filter((el) => {
    const overlay = el.closest(OVERLAY);
    return !overlay || overlay.contains(from) || overlay.contains(form);
  });
}

/** Counts text fields as a user would: a control is one, and a hidden input none. */
function countTextFields(elements: Element[]): number {
  const owners = elements
    .filter((el) => isTextInput(el) && !el.matches(`${HIDDEN_INPUT},[data-part][hidden]`))
    .map((el) => (el.hasAttribute("data-part") && el.closest(ROOT)) || el);
  return new Set(owners).size;
}

/** Submits a form through its default button, as seen from `from`, or directly if it has none. */
export function submitFrom(from: Element, form: HTMLFormElement): void {
  const button = inReach(form, from).find(isSubmitButton) as HTMLElement | undefined;
  if (button) button.click();
  else form.requestSubmit();
}

/**
 * A `keypress` listener that has Enter do what it would among native controls. The browser alone
 * would press a button in a closed dialog, and count our hidden inputs as text fields, of which a
 * form with no button may have only one. Where it comes to the right result, it is left to do so.
 */
export function submitOnEnter(event: KeyboardEvent): void {
  const from = event.target;
  if (event.key !== "Enter" || event.defaultPrevented || !(from instanceof HTMLElement)) return;
  const isInput = from.matches("input:is([type=checkbox],[type=radio],[type=range])");
  const isText: boolean = isTextInput(from);
  if (!isText && !isInput && !from.matches(INPUT_LIKE)) return;

  const hidden = from.hasAttribute("data-part") && from.closest(ROOT)?.querySelector(HIDDEN_INPUT);
  const form = ((hidden || from) as HTMLInputElement).form;
  if (!form) return;
  const all = [...fieldsOf(form)];
  const reachable = inReach(form, from);
  const button = reachable.find(isSubmitButton);
  const isUnaffected = button
    ? button === all.find(isSubmitButton)
    : reachable.length === all.length && !all.some((el) => el.matches(HIDDEN_INPUT));
  if (isUnaffected && (from as HTMLInputElement).form === form) return;

  event.preventDefault();
  if (button || (isText && countTextFields(reachable) === 1)) submitFrom(from, form);
}
