/** Opens the tabs, accordions and collapsibles around whatever the browser wants to show. */
export declare function listenForReveals(): void;
