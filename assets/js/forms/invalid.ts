import { onRealBlur } from "../dom/focus";
import { ROOT } from "../dom/roots";
import { watchStyle } from "../dom/styles";
import { HIDDEN_INPUT } from "./field";
import { focusControl } from "./labels";

/**
 * The browser can show "Please fill in this field" only on an input that takes the focus. So an
 * invalid hidden input is laid over its control, unseen, until the user's next move.
 */
export function exposeHiddenInput(input: HTMLElement): void {
  if (!input.matches(`${HIDDEN_INPUT}[hidden]`)) return;
  const listening = new AbortController();
  const { signal } = listening;
  const conceal = (event: Event) => {
    listening.abort();
    if (event.type === "keydown") focusControl(input.closest(ROOT) as HTMLElement);
    input.style.cssText = "";
  };
  watchStyle(input);
  input.tabIndex = -1;
  // It keeps `hidden`. A patch would put that back, and the browser blurs an input that gains it.
  input.style.cssText =
    "display:block!important;position:absolute;width:2rem;height:2rem;opacity:0;pointer-events:none";
  input.addEventListener("keydown", conceal, { signal });
  input.addEventListener(
    "focusout",
    (event) => onRealBlur(event, (isReal) => isReal && conceal(event)),
    { signal },
  );
}
