/**
 * The user's choice of columns. It is a stylesheet, so it costs nothing per row and no patch undoes it.
 */
export declare class Columns {
    private root;
    private sheet;
    private rules;
    private shown;
    private storageKey;
    constructor(root: HTMLElement);
    choose(column: string, isShown: boolean): void;
    paint(table: HTMLTableElement): void;
    destroy(): void;
}
