/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/results.ts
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
  showResults
};
