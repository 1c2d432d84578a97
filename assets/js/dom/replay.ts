import { isTextField } from "./targets";

/** Dispatches a copy of an event that was stopped. A key follows the focus within `root`. */
export function replay(event: Event, root: Element): void {
  if (event instanceof SubmitEvent) {
    const { target, submitter } = event;
    HTMLFormElement.prototype.requestSubmit.call(target, submitter?.isConnected ? submitter : null);
    return;
  }
  const copy = new (event.constructor as typeof Event)(event.type, event);
  if (!(copy instanceof KeyboardEvent)) {
    event.target?.dispatchEvent(copy);
    return;
  }
  const focused = document.activeElement;
  const target = (root.contains(focused) ? focused : event.target) as HTMLElement;
  if (target.dispatchEvent(copy) && event.defaultPrevented) actOn(copy, target);
}

/** A browser performs a dispatched click, but not a dispatched key. */
function actOn({ key }: KeyboardEvent, target: HTMLElement): void {
  if (!isTextField(target)) {
    const clicks = { Enter: "button,a[href]", " ": "button,input" }[key];
    if (clicks && target.matches(clicks)) target.click();
  } else if (target === document.activeElement) {
    if (key === "Enter" && target instanceof HTMLInputElement) target.form?.requestSubmit();
    else if (key === "Enter") document.execCommand("insertLineBreak");
    else if (key === "Backspace") document.execCommand("delete");
    else if ([...key].length === 1) document.execCommand("insertText", false, key);
  }
}
