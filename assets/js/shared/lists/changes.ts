// Where the user is in a list once its items have changed.

/**
 * The key that stands for `key` after a list has changed: itself, unless it has just gone. Then it
 * is the one that has taken its place, or else the last, if any is left.
 */
export function replacementOf<Key>(key: Key, now: Key[], before: Key[] = []): Key {
  if (now.includes(key) || !before.includes(key)) return key;
  const earlier = before.slice(0, before.indexOf(key)).map((other) => now.indexOf(other));
  return now[Math.max(-1, ...earlier) + 1] ?? now.at(-1) ?? key;
}

const shown = new WeakMap<Element, string>();

/**
 * Call after each paint of a list that scrolls. `key` stands for what its rows are the results of.
 * New results start at the top; more of the same, and any other patch, leave the list where it is.
 */
export function showResults(list: Element | undefined, key: string, start: ScrollToOptions = {}) {
  if (!list) return;
  const isNew = key !== (shown.get(list) ?? key);
  shown.set(list, key);
  if (!isNew) return;
  list.scrollTo({ top: 0, behavior: "instant", ...start });
  // The browser tells of it a frame later. Until then, a patch would put the old offset back.
  list.dispatchEvent(new Event("scroll"));
}
