/** Has a click in an iframe close the popups that it is outside of, and no others. */
export function trackFrames(): void {
  // Firefox names the iframe as the active element only after this event.
  window.addEventListener("blur", () => setTimeout(pressFocusedFrame));
  for (const type of ["pointerdown.outside", "focus.outside"])
    document.addEventListener(type, keepHolderOpen, true);
}

/** All that the page learns of such a click is that its focus has gone to the iframe. */
function pressFocusedFrame(): void {
  let focused = document.activeElement;
  while (focused?.shadowRoot) focused = focused.shadowRoot.activeElement;
  if (!(focused instanceof HTMLIFrameElement)) return;
  // Zag captures the press. No handler around the iframe should take it for the start of a drag.
  focused.dispatchEvent(new Event("pointerdown", { composed: true }));
  document.dispatchEvent(new Event("pointerup"));
}

/** Zag listens in iframes of the same origin, and takes all that happens there for outside. */
function keepHolderOpen(event: Event): void {
  const frame = (event as CustomEvent).detail.target.ownerDocument.defaultView?.frameElement;
  if ((event.target as Element).contains(frame)) event.preventDefault();
}
