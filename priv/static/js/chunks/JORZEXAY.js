/* Generated from assets/ by `npm run build`. Do not edit. */

// index:@zag-js/dom-query+pointer-move.mjs+resize-observer.mjs
var trackFormControl = void 0;

export {
  trackFormControl
};
