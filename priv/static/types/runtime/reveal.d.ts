/** Opens the tabs, accordions and collapsibles around whatever the browser wants to show. */
export declare function listenForReveals(): void;
export declare function reveal(target: Element): void;
export declare const isShut: (el: Element) => boolean;
