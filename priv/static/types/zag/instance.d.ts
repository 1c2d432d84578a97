import { type Json } from "../dom/json";
import type { Item } from "../dom/parts";
import type { Control } from "../forms/control";
import type { Ownership } from "../forms/ownership";
import { type Host } from "../runtime/host";
import { Painter } from "../runtime/painter";
import type { AnyDefinition, Context } from "./definition";
import { type Origin, Provenance } from "./origin";
/** One component's machine, kept in step with its parts. It is the `Context` of its definition. */
export declare class Instance implements Context {
    private host;
    private definition;
    private ownership;
    private control;
    api: Json;
    readonly state: Json;
    readonly provenance: Provenance;
    /** Made when first needed, which for most sleeping components is never. */
    private viewOnce;
    private machine;
    private props;
    /** What the running machine was built on. */
    private basis;
    constructor(host: Host, definition: AnyDefinition, ownership: Ownership, control: Control | undefined);
    get el(): HTMLElement;
    get options(): Json;
    get values(): Json;
    get service(): Context["service"];
    get origin(): Origin;
    get isRunning(): boolean;
    /** The painter, if anything has been painted. */
    get painter(): Painter | undefined;
    part(name: string): HTMLElement | undefined;
    items(name?: string): Item[];
    given(key: string): Json[string];
    isMapped(event: string, source?: HTMLElement): boolean;
    emit(event: string, details?: unknown, source?: HTMLElement): Promise<unknown> | undefined;
    announce(): void;
    patch(href: string): void;
    submit(): void;
    repaint(): void;
    update(values?: Json): void;
    /** Writes the few props that a sleeping component needs. */
    paintAsleep(): void;
    /** A machine that starts under the focus has missed the event that brought it there. */
    replayFocus(): void;
    stop(keepsPaint?: boolean): void;
    private get view();
    private start;
    private get modal();
    private buildProps;
    private narrow;
    private paintUnlisted;
    private pushProps;
    /** The machine is always controlled, by us: a change that it asks for is granted at once. */
    private accept;
    /** Paints first, since a machine finds its parts by attributes that a patch may have wiped. */
    private react;
    private paint;
    private formValue;
}
