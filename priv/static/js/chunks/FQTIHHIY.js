/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/browser/find-in-page.ts
function findable(props, disabled) {
  if (!props.hidden || disabled) return { ...props, "aria-hidden": void 0 };
  return { ...props, hidden: "until-found", "aria-hidden": true, tabIndex: void 0 };
}

export {
  findable
};
