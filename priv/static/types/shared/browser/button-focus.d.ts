import { type Props } from "salad_ui";
/**
 * Takes the props of a button that may hide itself, as Pause or Maximize does. Its focus then goes
 * to a part of the same name that shows, or else to the content.
 */
export declare function passingFocus(props: Props, button: HTMLElement, root: HTMLElement): Props;
/**
 * Takes the props of a button that may disable itself, as Next does at the end. For as long as the
 * keyboard is on it, it only says that it is disabled, and does nothing.
 */
export declare function keepingFocus(props: Props, button: HTMLElement, owner: {
    repaint(): void;
}): Props;
