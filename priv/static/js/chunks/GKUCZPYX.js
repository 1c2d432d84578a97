/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/storage.ts
function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}
function remember(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
  }
}

export {
  recall,
  remember
};
