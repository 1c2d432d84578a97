/** Dispatches a copy of an event that was stopped. A key follows the focus within `root`. */
export declare function replay(event: Event, root: Element): void;
