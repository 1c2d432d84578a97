/** Sets up the page's few listeners, which serve any number of components. */
export declare function listenToPage(): void;
