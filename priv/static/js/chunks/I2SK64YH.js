/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  queryOwn
} from "./HHI2YXSO.js";

// assets/js/shared/browser/button-focus.ts
function passingFocus(props, button, root) {
  const shown = (part) => queryOwn(root, `[data-scope][data-part=${part}]:not([hidden])`)[0];
  if (props.hidden && button.contains(document.activeElement)) {
    queueMicrotask(
      () => (shown(button.dataset.part) ?? shown("content"))?.focus({ preventScroll: true })
    );
  }
  return props;
}
function keepingFocus(props, button, owner) {
  if (!props.disabled || !button.matches(":focus-visible,:has(:focus-visible)")) return props;
  const onBlur = () => owner.repaint();
  return { ...props, disabled: false, "aria-disabled": true, onClick: void 0, onBlur };
}

export {
  passingFocus,
  keepingFocus
};
