/** Starts the page's components as soon as the page is parsed and the running script has ended. */
export declare function startEarly(): void;
