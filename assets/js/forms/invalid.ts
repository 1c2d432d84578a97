import { ROOT } from "../dom/parts";
import { CARRIER } from "./field";
import { focusControl } from "./labels";

/**
 * The browser can show "Please fill in this field" only on an input that takes the focus. So an
 * invalid carrier is laid over its control, unseen, until the user's next move.
 */
export function exposeCarrier(input: HTMLElement): void {
  if (!input.matches(`${CARRIER}[hidden]`)) return;
  const listening = new AbortController();
  const { signal } = listening;
  const conceal = (event: Event) => {
    listening.abort();
    if (event.type === "keydown") focusControl(input.closest(ROOT) as HTMLElement);
    input.hidden = true;
    input.style.cssText = "";
  };
  input.hidden = false;
  input.tabIndex = -1;
  input.style.cssText = "position:absolute;width:2rem;height:2rem;opacity:0;pointer-events:none";
  input.addEventListener("keydown", conceal, { signal });
  input.addEventListener("focusout", conceal, { signal });
}
