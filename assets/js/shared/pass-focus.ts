import { type Props, queryOwn } from "salad_ui";

/**
 * Takes the props of a button that may hide itself by what it does, as Pause or Maximize. Its focus
 * then goes to a part of the same name that shows, or else to the content.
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
