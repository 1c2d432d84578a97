import type { Json } from "../dom/json";
export interface Command {
    name: string;
    params: Json;
    fromServer?: boolean;
}
/** What a kind of component does. The host calls it, and keeps its failures local. */
export interface Behaviour {
    /** The component has mounted, or a patch has touched it. */
    refresh(): void;
    /** The user is about to use it. */
    wake?(cause?: Event): void;
    /** Something more has reached it while it is awake. */
    stir?(cause?: Event): void;
    /** Goes back to sleep, unless it is in use. Tells whether there is any point in asking again. */
    rest?(): boolean;
    /** Runs a command, and tells whether it knew it. */
    command(command: Command): boolean;
    /** Opens whatever keeps `target`, an element inside it, out of sight. */
    reveal?(target: Element): void;
    /** Whether it has something to `reveal`. */
    readonly hasPanels?: boolean;
    /** Whether Escape, pressed at `target`, is for it and not for an overlay around it. */
    wantsEscape?(target: Element): boolean;
    /** The form that it belongs to. */
    readonly form?: HTMLFormElement | null | undefined;
    /** One of its events has gone to the server, or its form has. */
    pushed?(ack: Promise<unknown>, what: "event" | "change" | "submit"): void;
    /** Its form has been reset. */
    reset?(): void;
    /** The browser may have filled its inputs, as it does after Back. */
    restored?(): void;
    /** Lets go of the parts that a patch has taken out of it. */
    dropStrays?(): void;
    disconnected?(): void;
    /** The patch of a join, the first or a later one, is about to be applied. */
    beforeRejoin?(): void;
    reconnected?(): void;
    destroy(): void;
}
