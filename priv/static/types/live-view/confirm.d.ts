/** Asks the question of each of these elements that has one, and tells whether all were granted. */
export declare function confirmed(elements: Element[]): boolean;
/** Whether the user has said no, in this gesture, to a question of an element inside `root`. */
export declare function wasRefused(root: Element): boolean;
/** Asks about a click or a key before anything has heard of it, and cancels it unless all agree. */
export declare function confirmEvent(event: Event, elements: Element[]): void;
export declare function silenceSecondQuestions(): void;
