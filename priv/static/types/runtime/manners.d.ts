/** Keeps a click or a key that a component takes from meaning something else to the page too. */
export declare function mindManners(): void;
