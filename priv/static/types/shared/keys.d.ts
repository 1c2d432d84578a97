/** Offers Escape to `handle` before any layer hears it. Return `true` to keep it from them. */
export declare function onEscape(handle: () => boolean): () => void;
/** Listens for keys such as `"mod+k"` or `["altKey", "KeyT"]`; `mod` is ⌘ on a Mac, else Ctrl. */
export declare function onHotkey(hotkey: () => string | string[] | undefined, run: () => void): () => void;
