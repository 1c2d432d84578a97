import { addDomEvent, isMac } from "@zag-js/dom-query";
import { isTextField } from "salad_ui";

/** Offers Escape to `handle` before any layer hears it. Return `true` to keep it from them. */
export function onEscape(handle: () => boolean): () => void {
  const listener = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || event.isComposing || !handle()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  return addDomEvent(window, "keydown", listener, true);
}

/** What the keys that are no letter or digit have on a US keyboard. */
const SIGNS: Record<string, string> = {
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
  Slash: "/",
};

/**
 * Whether an event is for `key`, which is in lower case. The character counts, so that Dvorak and
 * AZERTY keep their own letters. The key's place counts too where the character cannot be the one
 * that is meant: in a script other than Latin, under Option on a Mac, and in the row of digits.
 */
export function isKey({ key: typed = "", code = "", altKey }: KeyboardEvent, key: string): boolean {
  if (typed.toLowerCase() === key) return true;
  const isOtherScript = /^[^\p{ASCII}\p{Script=Latin}]+$/u.test(typed);
  const isOptionSign = altKey && !/^[a-z]$/i.test(typed);
  if (!isOtherScript && !isOptionSign && !code.startsWith("Digit")) return false;
  return (SIGNS[code] ?? code.replace(/^(Key|Digit)/, "").toLowerCase()) === key;
}

const MODIFIERS = ["alt", "ctrl", "meta", "shift"] as const;

/** Listens for keys such as `"mod+k"` or `["altKey", "KeyT"]`; `mod` is ⌘ on a Mac, else Ctrl. */
export function onHotkey(hotkey: () => string | string[] | undefined, run: () => void): () => void {
  return addDomEvent(document, "keydown", (event) => {
    const keys = [hotkey() ?? []]
      .flat()
      .flatMap((text) => text.toLowerCase().split("+"))
      .map((key) => (key === "mod" ? (isMac() ? "meta" : "ctrl") : key.replace(/^key|key$/, "")));
    if (!keys.length || !isKey(event, keys.at(-1) as string)) return;
    if (MODIFIERS.some((name) => event[`${name}Key`] !== keys.includes(name))) return;
    const isTyping = isTextField(event.target) || event.isComposing;
    if (event.defaultPrevented || (keys.length === 1 && isTyping)) return;
    event.preventDefault();
    run();
  });
}
