/** What a control submits. A list goes out under `name[]`; an empty one as a single `""`. */
export type FormValue = string | string[];
/** Selects the inputs that submit what no element on show can. */
export declare const HIDDEN_INPUT = "input[data-field][type=text]";
/** Whether a root is that of a control which submits through a hidden input. */
export declare const isControl: (root: Element) => boolean;
/**
 * The inputs through which a control takes part in its form. There are three kinds:
 *
 * - Boxes: named checkboxes and radios. The browser and LiveView treat them as any others.
 * - Text boxes, marked `data-field-text`. They are the field until the script runs. From then on
 *   they show the user's notation, so their name goes to a hidden input with the plain value.
 * - Hidden inputs: `<input type="text" hidden>`, since LiveView counts one of `type="hidden"` as
 *   used from the start. They submit what the boxes do not, such as an unticked box's "false".
 */
export declare class Field {
    private root;
    boxes: HTMLInputElement[];
    private hidden;
    /** What was last written. Until then, the server's markup holds the value. */
    private written;
    /** Which of a pair's hidden inputs has the latest change. */
    private edited;
    constructor(root: HTMLElement);
    /** The input that a change is reported on. */
    get changeTarget(): HTMLInputElement | undefined;
    get form(): HTMLFormElement | null;
    /** What the control submits, if it has inputs of these kinds. */
    get value(): FormValue | undefined;
    /** Finds the inputs, and takes over from the markup that the server renders for no script. */
    scan(): void;
    /** What the inputs hold now, whoever put it there. */
    read(): FormValue | undefined;
    /** Whether the inputs hold another value than the server or the script put there. */
    hasDrifted(): boolean;
    /** Leaves the inputs to the server again. */
    forget(): void;
    /** The user has ticked a box. LiveView is about to read the form, before any machine has acted. */
    followBoxes(): void;
    /** Writes the value, or the last one again if there is none, and tells whether it is new. */
    write(value?: FormValue | undefined): boolean;
    /** Tells the form of a change, as the browser does when the user makes one. */
    announce(): void;
    /** Whether the value is two entries, each with a hidden input and a name of its own. */
    private get isPair();
    /** After Back, the browser restores only the inputs that the server rendered. This one is a list. */
    private get memory();
    private fillHidden;
    /** Applies what the server has left to the script. Beside a ticked box, an empty input is idle. */
    private nameHidden;
}
/**
 * A `formdata` listener that leaves out the "false" or "" before a ticked box. The last value counts
 * anyway, but a URL is cleaner without, and a script that reads the form takes the first. To disable
 * the hidden input would trip the app's `:has(:disabled)` styles.
 */
export declare function dropEmptyValues({ target, formData }: FormDataEvent): void;
