/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  addDomEvent,
  isMac
} from "./W5DVWDNV.js";
import {
  isTextField
} from "./OUZJWM33.js";

// assets/js/shared/browser/keys.ts
function onEscape(handle) {
  const listener = (event) => {
    if (event.key !== "Escape" || event.isComposing || !handle()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  return addDomEvent(window, "keydown", listener, true);
}
var SIGNS = {
  Backquote: "`",
  Backslash: "\\",
  BracketLeft: "[",
  BracketRight: "]",
  Comma: ",",
  Equal: "=",
  Minus: "-",
  Period: ".",
  Quote: "'",
  Semicolon: ";",
  Slash: "/"
};
function isKey({ key: typed = "", code = "", altKey }, key) {
  if (typed.toLowerCase() === key) return true;
  const isOtherScript = /^[^\p{ASCII}\p{Script=Latin}]+$/u.test(typed);
  const isOptionSign = altKey && !/^[a-z]$/i.test(typed);
  if (!isOtherScript && !isOptionSign && !code.startsWith("Digit")) return false;
  return (SIGNS[code] ?? code.replace(/^(Key|Digit)/, "").toLowerCase()) === key;
}
var MODIFIERS = ["alt", "ctrl", "meta", "shift"];
function onHotkey(hotkey, run) {
  return addDomEvent(document, "keydown", (event) => {
    const keys = [hotkey() ?? []].flat().flatMap((text) => text.toLowerCase().split("+")).map((key) => key === "mod" ? isMac() ? "meta" : "ctrl" : key.replace(/^key|key$/, ""));
    if (!keys.length || !isKey(event, keys.at(-1))) return;
    if (MODIFIERS.some((name) => event[`${name}Key`] !== keys.includes(name))) return;
    const isTyping = isTextField(event.target) || event.isComposing;
    if (event.defaultPrevented || keys.length === 1 && isTyping) return;
    event.preventDefault();
    run();
  });
}

export {
  onEscape,
  isKey,
  onHotkey
};
