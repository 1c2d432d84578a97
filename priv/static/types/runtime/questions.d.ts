/** Has each `data-confirm` asked before any component acts on a click or a key. */
export declare function askQuestionsFirst(): void;
