import { type Host } from "salad_ui";
export declare const keyOf: (row: HTMLElement) => string;
/** A table's selection as the user meets it: the checkboxes, the bar, and the bulk actions. */
export declare class Ticks {
    private host;
    private rows;
    private selection;
    /** Where a Shift-click's range starts. */
    private anchor;
    /** The buttons whose actions wait for a reply. */
    private busy;
    /** The ticked rows that have left since the user last changed the selection. */
    private lost;
    private wasRefused;
    private reported;
    constructor(host: Host, rows: () => HTMLTableRowElement[]);
    /** Call once a patch, and the change of URL that comes with it, are over. */
    follow(): void;
    /** The URL has changed, and any patch that came with it has been followed. */
    navigated(): void;
    disconnected(): void;
    tickRow(box: HTMLInputElement, isRange: boolean): void;
    tickPage({ checked }: HTMLInputElement): void;
    selectAll(): void;
    selectOnly(keys: string[]): void;
    get hasAny(): boolean;
    clear(): void;
    deleted(keys: string[]): void;
    act(trigger: HTMLElement): Promise<void>;
    paint(): void;
    private get isLoading();
    private get note();
    private dropNote;
    /** Waits for what is on its way, and tells whether the table is still on the list of `page`. */
    private staysOn;
    private edit;
    private changed;
    private read;
    private write;
    private parts;
}
