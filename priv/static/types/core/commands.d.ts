import { type Command } from "./host";
/** Runs a command on the nearest component at or above `target`. */
export declare function sendCommand(target: Element, command: Command): void;
/** Sends to an id. A target inside a locked form is in the page only once `unlocked` resolves. */
export declare function sendCommandTo(id: string, command: Command, unlocked: () => Promise<unknown>): Promise<void>;
/** What `focus` does for a component that has no better idea. */
export declare function focusWithin(root: HTMLElement): void;
