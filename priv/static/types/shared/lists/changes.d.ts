/**
 * The key that stands for `key` after a list has changed: itself, unless it has just gone. Then it
 * is the one that has taken its place, or else the last, if any is left.
 */
export declare function replacementOf<Key>(key: Key, now: Key[], before?: Key[]): Key;
/**
 * Call after each paint of a list that scrolls. `key` stands for what its rows are the results of.
 * New results start at the top; more of the same, and any other patch, leave the list where it is.
 */
export declare function showResults(list: Element | undefined, key: string, start?: ScrollToOptions): void;
