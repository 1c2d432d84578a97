import { type Page } from "./page";
export type Payload = {
    count: number;
    ids: string[];
} | {
    count: number;
    all: true;
    except: string[];
    filters: unknown;
};
/** Rows of one list, known by their keys: some of them, or all but some. */
export declare class Selection {
    page: Page;
    isAll: boolean;
    /** The ticked keys, or with `isAll`, the unticked ones. */
    private keys;
    /** Unticked rows that have left the list. They no longer count, and stay out should they return. */
    private absent;
    /** `page` is the latest that the selection's list has shown. */
    constructor(page: Page);
    has(key: string): boolean;
    get onPage(): number;
    get count(): number;
    get payload(): Payload;
    set(keys: string[], isSelected: boolean): void;
    /** With no total there is nothing to count, so "all" is what the page has. */
    selectAll(): void;
    clear(): void;
    /** An action has taken these rows. What the user has ticked since then stays. */
    release(payload: Payload): void;
    /** These rows are not in the list any more. Gives those that were ticked by their keys. */
    remove(keys: string[]): string[];
    /** Moves on to what the table shows now. Gives the ticked rows that it has had to let go. */
    follow(after: Page): string[];
    /** "All" of nothing must not take the rows that come later. */
    private endIfEmpty;
}
