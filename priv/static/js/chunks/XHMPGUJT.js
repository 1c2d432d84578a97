/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/browser/storage.ts
function recallText(key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}
function rememberText(key, text) {
  try {
    localStorage.setItem(key, text);
  } catch {
  }
}
function recall(key) {
  try {
    return JSON.parse(recallText(key) ?? "null");
  } catch {
    return null;
  }
}
var remember = (key, value) => rememberText(key, JSON.stringify(value));

export {
  recallText,
  rememberText,
  recall,
  remember
};
