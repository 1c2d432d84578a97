import { type Owned } from "../forms/ownership";
import type { Behaviour, Command } from "../runtime/behaviour";
import { type Host } from "../runtime/host";
import type { AnyDefinition } from "./definition";
/** Runs one component from its definition: when it sleeps, and what it does as the page changes. */
export declare class Engine implements Behaviour {
    private host;
    private definition;
    private ownership;
    private control;
    private readonly instance;
    private cleanUp;
    private isNew;
    /** Set from the moment that it starts, which is before there is a machine. */
    private isStarted;
    /** A disabled control is left out of form recovery, so the server never gets its value back. */
    private missesRecovery;
    /** The values that it woke with, which are those that the server's markup shows. */
    private resting;
    /** Whether more has happened to it than a pointer or the focus passing by. */
    private wasUsed;
    constructor(host: Host, definition: AnyDefinition, owned: Record<string, Owned>);
    get form(): HTMLFormElement | null | undefined;
    get hasPanels(): boolean;
    wantsEscape(): boolean;
    refresh(): void;
    wake(cause?: Event): void;
    stir(cause?: Event): void;
    /**
     * With the values that it woke with, it gives the markup back. With others it dozes: the parts
     * stay as they are painted, with no machine and no listener, until an event or a patch comes.
     */
    rest(): boolean;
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
    private start;
    private stop;
    private get signature();
    private get autofocuses();
    /** Whether the server's markup, with the definition's `asleep` props, is not enough. */
    private hasWork;
    /** The reply's patch came while the server's values still had to wait. */
    private followReply;
    private followPatch;
    /** Takes as its value what the inputs hold, so that the control shows what it would submit. */
    private adoptField;
}
