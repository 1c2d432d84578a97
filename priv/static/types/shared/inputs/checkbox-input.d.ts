import type { Props } from "salad_ui";
import type { Common, Having } from "../types";
/**
 * The handlers of a native checkbox or radio. The machine follows the box's `input` event, which
 * comes only once no listener has cancelled the click, and does so at once: LiveView reads the form
 * in that same event. Zag's own handler acts on the click.
 */
export declare const boxHandlers: (control: Having<{
    options: Common;
}>, follow: (box: HTMLInputElement) => void) => Props;
/** Zag's props for a box, without those that the server has given to one that is a field itself. */
export declare function keepServersField(box: HTMLElement, props: Props): Props;
/** Zag follows each command with a `click` of its own, which a `phx-click` would take for the user's. */
export declare const quiet: {
    actions: {
        dispatchChangeEvent(): void;
    };
};
