/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/runtime/extras.ts
var extras = {};

export {
  extras
};
