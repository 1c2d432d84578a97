/**
 * Call after each paint of a list that scrolls. `key` stands for what its rows are the results of.
 * New results start at the top; more of the same, and any other patch, leave the list where it is.
 */
export declare function showResults(list: Element | undefined, key: string, start?: ScrollToOptions): void;
