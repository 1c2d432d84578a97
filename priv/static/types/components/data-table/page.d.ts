import type { Json } from "salad_ui";
/** What a table shows at one time. */
export interface Page {
    keys: string[];
    /** How many rows match, if the server has counted them. */
    total: number | undefined;
    filters: Json[];
    /** The table's path and its other params, if its markup tells them. */
    path: string | undefined;
    /** The same, of the browser's URL. */
    address: string;
    /** Stands for the order and the page's number. */
    view: unknown;
    /** Whether a row can slide out at the top or at the bottom, and still be in the list. */
    hasPrevious: boolean;
    hasNext: boolean;
}
export declare function readPage(root: HTMLElement, options: Json, keys: string[]): Page;
export declare const isAtOtherPath: (before: Page, path: string | undefined) => boolean;
/** Whether two pages are of different lists, and not of one list at two times. */
export declare function isOtherList(before: Page, after: Page): boolean;
/** Whether all the rows of a page have given way to others, as when an assign chooses the list. */
export declare const isReplaced: (before: Page, after: Page) => boolean;
export declare const hasShrunk: (before: Page, after: Page) => boolean;
/** The rows that have left a page, other than those that may just have slid onto a neighbour. */
export declare function departed(before: Page, after: Page): string[];
