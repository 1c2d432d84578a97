/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/lists/changes.ts
function replacementOf(key, now, before = []) {
  if (now.includes(key) || !before.includes(key)) return key;
  const earlier = before.slice(0, before.indexOf(key)).map((other) => now.indexOf(other));
  return now[Math.max(-1, ...earlier) + 1] ?? now.at(-1) ?? key;
}
var shown = /* @__PURE__ */ new WeakMap();
function showResults(list, key, start = {}) {
  if (!list) return;
  const isNew = key !== (shown.get(list) ?? key);
  shown.set(list, key);
  if (!isNew) return;
  list.scrollTo({ top: 0, behavior: "instant", ...start });
  list.dispatchEvent(new Event("scroll"));
}

export {
  replacementOf,
  showResults
};
