import { currentGesture } from "./gesture";
import { isTextField } from "./targets";

/** Has WebKit treat keys and drags as the other engines do. */
export function evenOutWebKit(): void {
  window.addEventListener("keydown", describeKey, true);
  document.addEventListener("selectstart", keepDrag);
  document.addEventListener("dragstart", keepDrag);
}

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
