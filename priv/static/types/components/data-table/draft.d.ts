/** What the user has entered in the filters and the server has yet to render. A patch would undo it. */
export declare class Draft {
    private entries;
    keep(input: HTMLInputElement): void;
    paint(): void;
    /** The server has rendered it. */
    forget(): void;
    /** The server never will. No patch need follow, so this puts back what it last rendered. */
    discard(): void;
}
