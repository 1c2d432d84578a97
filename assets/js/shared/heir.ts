/**
 * The key that stands for `key` after a list has changed: itself, unless it has just gone. Then it
 * is the one that has taken its place, or else the last, if any is left.
 */
export function heirOf<Key>(key: Key, now: Key[], before: Key[] = []): Key {
  if (now.includes(key) || !before.includes(key)) return key;
  const earlier = before.slice(0, before.indexOf(key)).map((other) => now.indexOf(other));
  return now[Math.max(-1, ...earlier) + 1] ?? now.at(-1) ?? key;
}
