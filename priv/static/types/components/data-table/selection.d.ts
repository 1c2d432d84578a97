/** What a table shows at one time. */
export interface Page {
    keys: string[];
    /** How many rows match, if the server has counted them. */
    total: number | undefined;
    /** Stands for the order and the page's number. */
    view: unknown;
}
/** Which rows are selected: some by their keys, or all that match but for some. */
export declare class Selection {
    isAll: boolean;
    /** The selected keys, or with `isAll`, the exceptions. */
    private keys;
    has(key: string): boolean;
    count(total?: number): number;
    set(keys: string[], isSelected: boolean): void;
    reset({ isAll }?: {
        isAll?: boolean | undefined;
    }): void;
    /** These rows no longer exist. */
    forget(keys: Iterable<string>): void;
    /** Lets go of the selected rows that are not among these. Exceptions stay, as that is the safe side. */
    keepOnly(keys: string[]): void;
    payload(total: number | undefined, filters: unknown): object;
}
/** The rows that have left a page, other than those that new rows have pushed onto the next. */
export declare function departed(before: Page, after: Page): string[];
