// What a patch does to a native input that has the focus, a control is spared on purpose. So that
// the two can be compared, this spares the twin too.
let isPatching = false;
let hadFocus = false;
let takesValue = false;

const focused = () => document.querySelector("[data-steady] :focus");

// These come before LiveView's own listeners.
for (const type of ["focusin", "focusout", "focus", "blur"]) {
  // A date or time input that is disabled loses the focus at once, and any other after the patch.
  const mute = (event: Event) => {
    const isLost = event.target.disabled && /^(date|time)$/.test(event.target.type);
    if (isPatching && hadFocus && !isLost) event.stopImmediatePropagation();
  };
  window.addEventListener(type, mute, true);
}

/** LiveView's `dom` callbacks. A radio that is moved or removed would lose the focus. */
export const patchCallbacks = {
  onPatchStart() {
    isPatching = true;
    hadFocus = !!focused();
  },
  onPatchEnd() {
    if (hadFocus && !focused()) {
      document
        .querySelector<HTMLElement>("[data-steady] input:enabled:not([type=hidden])")
        ?.focus();
    }
    isPatching = false;
  },
};

/** LiveView patches neither the value nor the options of what it believes to have the focus. */
export function getActiveElement() {
  const isHidden = isPatching && focused() && (takesValue || focused().matches("select"));
  return isHidden ? document.body : document.activeElement;
}

/** Only while the server has its say. The echo of a number that is half typed must not be taken. */
export function takeValues(takes: boolean) {
  takesValue = takes;
}

// `focus()` on a native date or time input that has the focus fires `focusin` again, as it goes back to its
// first segment. Playwright's `fill` makes that call, and no user does.
let entered: EventTarget | undefined;
window.addEventListener("focusout", () => (entered = undefined), true);
window.addEventListener(
  "focusin",
  (event) => {
    if (event.target === entered && /^(date|time)$/.test(entered.type))
      event.stopImmediatePropagation();
    entered = event.target;
  },
  true,
);
