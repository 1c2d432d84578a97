/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/clicks.ts
var onNativeClick = (isReadOnly, change) => (event) => {
  if (!(event instanceof MouseEvent)) event.stopPropagation();
  else if (isReadOnly) event.preventDefault();
  else change();
};

export {
  onNativeClick
};
