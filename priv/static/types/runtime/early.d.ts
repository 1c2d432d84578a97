/** Starts the components of the page as it first came. */
export declare function startEarly(roots: HTMLElement[]): void;
