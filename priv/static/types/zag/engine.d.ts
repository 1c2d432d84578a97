import { type Owned } from "../forms/ownership";
import type { Behaviour, Command } from "../runtime/behaviour";
import { type Host } from "../runtime/host";
import type { State } from "../runtime/life";
import type { AnyDefinition } from "./definition";
/** Runs one component from its definition: when it sleeps, and what it does as the page changes. */
export declare class Engine implements Behaviour {
    private host;
    private definition;
    private ownership;
    private control;
    private readonly instance;
    private cleanUp;
    /** The values that it woke with, and whether more than a pointer or the focus has passed since. */
    private sinceWaking;
    constructor(host: Host, definition: AnyDefinition, owned: Record<string, Owned>);
    get form(): HTMLFormElement | null | undefined;
    get hasPanels(): boolean;
    wantsEscape(): boolean;
    mount(): void;
    refresh(): void;
    wake(cause: Event | undefined, from: State["activity"]): void;
    /** With the values that it woke with, it sleeps. With others, the markup would not show them. */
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
    /** Whether the server's markup, with the definition's `asleep` props, is not enough. */
    private hasWork;
    /** The reply's patch came while the server's values still had to wait. */
    private followReply;
    private followPatch;
    /** Takes as its value what the inputs hold, so that the control shows what it would submit. */
    private adoptField;
}
