/** Offers Escape to `handle` before any layer hears it. Return `true` to keep it from them. */
export declare function onEscape(handle: () => boolean): () => void;
/**
 * Whether an event is for `key`, which is in lower case. The character counts, so that Dvorak and
 * AZERTY keep their own letters. The key's place counts too where the character cannot be the one
 * that is meant: in a script other than Latin, under Option on a Mac, and in the row of digits.
 */
export declare function isKey({ key: typed, code, altKey }: KeyboardEvent, key: string): boolean;
/** Listens for keys such as `"mod+k"` or `["altKey", "KeyT"]`; `mod` is ⌘ on a Mac, else Ctrl. */
export declare function onHotkey(hotkey: () => string | string[] | undefined, run: () => void): () => void;
