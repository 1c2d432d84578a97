import { type Owned } from "../forms/ownership";
import type { Behaviour, Command } from "../runtime/behaviour";
import type { Host } from "../runtime/host";
import type { AnyDefinition } from "./definition";
/** Runs one component from its definition: when it sleeps, and what it does as the page changes. */
export declare class Engine implements Behaviour {
    private host;
    private definition;
    private ownership;
    private control;
    private instance;
    private cleanUp;
    private isNew;
    /** A disabled control is left out of form recovery, so the server never gets its value back. */
    private missesRecovery;
    constructor(host: Host, definition: AnyDefinition, owned: Record<string, Owned>);
    get form(): HTMLFormElement | null | undefined;
    refresh(): void;
    wake(cause?: Event): void;
    command({ name, params, fromServer }: Command): boolean;
    reveal(target: Element): void;
    pushed(ack: Promise<unknown>, what: "event" | "change" | "submit"): void;
    reset(): void;
    restored(): void;
    disconnected(): void;
    dropStrays(): void;
    beforeRejoin(): void;
    reconnected(): void;
    destroy(): void;
    private get autofocuses();
    /** Whether the server's markup, with the definition's `asleep` props, is not enough. */
    private hasWork;
    /** The reply's patch came while the server's values still had to wait. */
    private followReply;
    private followPatch;
    /** Takes as its value what the inputs hold, so that the control shows what it would submit. */
    private adoptField;
}
