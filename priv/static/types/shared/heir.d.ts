/**
 * The key that stands for `key` after a list has changed: itself, unless it has just gone. Then it
 * is the one that has taken its place, or else the last, if any is left.
 */
export declare function heirOf<Key>(key: Key, now: Key[], before?: Key[]): Key;
