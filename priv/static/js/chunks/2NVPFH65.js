/* Generated from assets/ by `npm run build`. Do not edit. */

// scripts/replaced.js
function replaced() {
  throw new Error("this machine needs an override of its trapFocus effect");
}

export {
  replaced
};
