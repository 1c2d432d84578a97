// A button that hides or disables itself would drop the focus, and the user's place with it.
import { type Props, queryOwn } from "salad_ui";

/**
 * Takes the props of a button that may hide itself, as Pause or Maximize does. Its focus then goes
 * to a part of the same name that shows, or else to the content.
 */
export function passingFocus(props: Props, button: HTMLElement, root: HTMLElement): Props {
  const shown = (part?: string) =>
    queryOwn(root, `[data-scope][data-part=${part}]:not([hidden])`)[0];
  if (props.hidden && button.contains(document.activeElement)) {
    // The props are not painted yet.
    queueMicrotask(() =>
      (shown(button.dataset.part) ?? shown("content"))?.focus({ preventScroll: true }),
    );
  }
  return props;
}

/**
 * Takes the props of a button that may disable itself, as Next does at the end. For as long as the
 * keyboard is on it, it only says that it is disabled, and does nothing.
 */
export function keepingFocus(props: Props, button: HTMLElement, owner: { repaint(): void }): Props {
  if (!props.disabled || !button.matches(":focus-visible,:has(:focus-visible)")) return props;
  const onBlur = () => owner.repaint();
  return { ...props, disabled: false, "aria-disabled": true, onClick: undefined, onBlur };
}
