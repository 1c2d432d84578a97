import type { AnyDefinition, Context } from "./definition";
import { type Behaviour, type Command, type Host } from "./host";
import type { Json } from "./options";
import type { Item } from "./parts";
import { type Owned } from "./values";
/** Runs one component from its definition: props in, machine in the middle, parts and form out. */
export declare class Engine implements Behaviour, Context {
    private host;
    private definition;
    private owned;
    api: Json;
    readonly state: Json;
    private owners;
    private painterOnce;
    private machine;
    private bridge;
    private props;
    /** What the running machine was built on. */
    private basis;
    private itemKeys;
    private cleanUp;
    /** Set while a change comes from the server's markup, which fires no event. */
    private silent;
    /** Set while a change comes from the server's command, which fires no `phx-change`. */
    private commanded;
    constructor(host: Host, definition: AnyDefinition, owned: Record<string, Owned>);
    get el(): HTMLElement;
    get options(): Json;
    get values(): Json;
    get service(): Context["service"];
    get form(): HTMLFormElement | null | undefined;
    part(name: string): HTMLElement | undefined;
    items(name?: string): Item[];
    isMapped(event: string, source?: HTMLElement): boolean;
    emit(event: string, details?: unknown, source?: HTMLElement): Promise<unknown> | undefined;
    repaint(): void;
    submit(): void;
    refresh(): void;
    wake(cause?: Event): void;
    update(values?: Json): void;
    command({ name, params, fromServer }: Command): boolean;
    pushed(ack: Promise<unknown>, isSubmit: boolean): void;
    reset(): void;
    disconnected(): void;
    dropStrays(): void;
    beforeRejoin(): void;
    reconnected(): void;
    destroy(): void;
    private get painter();
    private takeServerValues;
    private silently;
    private start;
    /** A machine that starts under the focus has missed the event that brought it there. */
    private replayFocus;
    /** Before there is an API to ask, any part passes; `start` scans again. */
    private scan;
    private buildProps;
    /** The machine is always controlled, by us: a change that it asks for is granted at once. */
    private accept;
    /** Paints first, since a machine finds its parts by attributes that a patch may have wiped. */
    private react;
    private paint;
    private fillRepeats;
    private isUnchanged;
    private propsOf;
    private actionFor;
}
