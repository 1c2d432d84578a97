import { queryOwn } from "../dom/parts";
import { settle } from "../dom/settle";
import { isTextInput } from "../dom/targets";
import { viewOf } from "../live-view/views";

type Entered = [input: HTMLInputElement, text: string][];

/**
 * Whether what the inputs hold is the browser's memory of an earlier visit to a LiveView. The join
 * resets native inputs to the server's values then, so a control should not keep that either.
 */
export function isRestoredLiveView(el: Element): boolean {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return !!viewOf(el) && (visit?.type === "back_forward" || visit?.type === "reload");
}

/** The text that was typed or filled into a control's parts before its script ran. */
export function textEnteredIn(root: HTMLElement): Entered {
  return queryOwn(root, "input[data-part]:is([data-field-text],:not([name]))")
    .filter(isTextInput)
    .filter((input) => input.value !== input.defaultValue)
    .map((input) => [input, input.value]);
}

/** Enters that text again, now that a machine is listening. */
export async function replayText(entered: Entered): Promise<void> {
  for (const [input, text] of entered) {
    const hasFocus = input === document.activeElement;
    // Most machines take text only from an input that they believe to have the focus.
    input.dispatchEvent(new FocusEvent("focusin"));
    await settle();
    input.value = text;
    input.dispatchEvent(
      new InputEvent("input", { bubbles: true, inputType: "insertReplacementText" }),
    );
    await settle();
    if (!hasFocus) input.dispatchEvent(new FocusEvent("focusout"));
    await settle();
  }
}
