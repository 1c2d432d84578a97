import type { Json } from "../dom/json";
import type { State } from "./life";
export interface Command {
    name: string;
    params: Json;
    fromServer?: boolean;
}
/** What a kind of component does. The host calls it, and keeps its failures local. */
export interface Behaviour {
    /** It has been made. Without this, `refresh` is called. */
    mount?(): void;
    /** A patch has touched it. */
    refresh(): void;
    /** Something has reached it, and it is now awake. `from` is what it was before. */
    wake?(cause: Event | undefined, from: State["activity"]): void;
    /** Sleeps or pauses, if it can. Tells whether it is in use, and so to be asked again. */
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
