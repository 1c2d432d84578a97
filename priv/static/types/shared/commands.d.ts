/** Does what `dispatch_command/3` does, for the component at or above an element, or with an id. */
export declare function dispatchCommand(to: Element | string | null | undefined, command: string, params?: {}): void;
