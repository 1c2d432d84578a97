import { addDomEvent, isMac } from "@zag-js/dom-query";

/** Offers Escape to `handle` before any layer hears it. Return `true` to keep it from them. */
export function onEscape(handle: () => boolean): () => void {
  const listener = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || event.isComposing || !handle()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  return addDomEvent(window, "keydown", listener, true);
}

const MODIFIERS = ["alt", "ctrl", "meta", "shift"] as const;

/** Listens for keys such as `"mod+k"` or `["altKey", "KeyT"]`; `mod` is ⌘ on a Mac, else Ctrl. */
export function onHotkey(hotkey: () => string | string[] | undefined, run: () => void): () => void {
  return addDomEvent(document, "keydown", (event) => {
    const keys = [hotkey() ?? []]
      .flat()
      .flatMap((text) => text.toLowerCase().split("+"))
      .map((key) => (key === "mod" ? (isMac() ? "meta" : "ctrl") : key.replace(/^key|key$/, "")));
    // Alt changes the character on a Mac, so the key's place counts too.
    const pressed = [event.key, event.altKey ? event.code.replace("Key", "") : ""];
    if (!pressed.some((key) => key && key.toLowerCase() === keys.at(-1))) return;
    if (MODIFIERS.some((name) => event[`${name}Key`] !== keys.includes(name))) return;
    const isTyping = (event.target as Element).matches?.("input,textarea,:read-write");
    if (event.defaultPrevented || (keys.length === 1 && isTyping)) return;
    event.preventDefault();
    run();
  });
}
