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
