/** What a control submits. A list goes out under `name[]`; an empty one as a single `""`. */
export type FormValue = string | string[];
/**
 * The inputs through which a control takes part in its form.
 *
 * The server renders them as `<input type="text" hidden data-field>`, since LiveView counts a
 * `type="hidden"` input as used from the start. The first is always there and fires the events.
 */
export declare class FormBridge {
    private root;
    private inputs;
    private value;
    constructor(root: HTMLElement);
    get form(): HTMLFormElement | null;
    get submitted(): FormValue | undefined;
    /** Whether a change will be pushed, if only after a debounce. */
    get isLive(): boolean;
    scan(): void;
    /** Writes the value, or the last one again if there is none, and tells whether it is new. */
    write(value?: FormValue | undefined): boolean;
    announce(): void;
    /** Submits the form as Enter in a text input does. */
    submit(): void;
    handleEvent(event: Event): void;
    destroy(): void;
}
/**
 * The browser can show "Please fill in this field" only on an input that takes the focus. So an
 * invalid one is laid over its control, unseen, until the user's next move.
 */
export declare function revealInvalid({ target: input }: Event): void;
