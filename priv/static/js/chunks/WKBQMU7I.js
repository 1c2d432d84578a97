/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  addDomEvent,
  isMac
} from "./VF3N3PIX.js";

// assets/js/shared/keys.ts
function onEscape(handle) {
  const listener = (event) => {
    if (event.key !== "Escape" || event.isComposing || !handle()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  return addDomEvent(window, "keydown", listener, true);
}
var MODIFIERS = ["alt", "ctrl", "meta", "shift"];
function onHotkey(hotkey, run) {
  return addDomEvent(document, "keydown", (event) => {
    const keys = [hotkey() ?? []].flat().flatMap((text) => text.toLowerCase().split("+")).map((key) => key === "mod" ? isMac() ? "meta" : "ctrl" : key.replace(/^key|key$/, ""));
    const pressed = [event.key, event.altKey ? event.code.replace("Key", "") : ""];
    if (!pressed.some((key) => key && key.toLowerCase() === keys.at(-1))) return;
    if (MODIFIERS.some((name) => event[`${name}Key`] !== keys.includes(name))) return;
    const isTyping = event.target.matches?.("input,textarea,:read-write");
    if (event.defaultPrevented || keys.length === 1 && isTyping) return;
    event.preventDefault();
    run();
  });
}

export {
  onEscape,
  onHotkey
};
