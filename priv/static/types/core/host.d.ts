import { type Handler } from "./events";
import type { LiveHook, LiveJS } from "./live";
import { type Json } from "./options";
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
    /** Runs a command, and tells whether it knew it. */
    command(command: Command): boolean;
    /** The form that it belongs to. */
    readonly form?: HTMLFormElement | null | undefined;
    /** One of its events, or its form, has gone to the server. */
    pushed?(ack: Promise<unknown>, isSubmit: boolean): void;
    /** Lets go of the parts that a patch has taken out of it. */
    dropStrays?(): void;
    reset?(): void;
    disconnected?(): void;
    /** The patch that follows a reconnect is about to be applied. */
    beforeRejoin?(): void;
    reconnected?(): void;
    destroy(): void;
}
export declare const hosts: WeakMap<Element, Host>;
/** The components that have been woken. Only these have state that a patch can disturb. */
export declare const awake: Set<Host>;
/** The nearest component at or above a node. */
export declare function hostOf(node: EventTarget | null | undefined): Host | undefined;
/** One mounted root: its options, its events and the behaviour that it was given. */
export declare class Host {
    readonly hook: LiveHook;
    readonly el: HTMLElement;
    readonly name: string;
    options: Json;
    behaviour: Behaviour | undefined;
    /** Set while the component's code is being imported. */
    loading: Promise<void> | undefined;
    offline: boolean;
    private commands;
    constructor(hook: LiveHook);
    readonly js: () => LiveJS;
    get mounted(): boolean;
    mount(): void;
    refresh(): void;
    wake(cause?: Event): void;
    command(command: Command): void;
    isMapped(event: string, source?: HTMLElement): boolean;
    /** Runs the handler that `source`, or else the root, maps to `event`, if there is one. */
    emit(event: string, details?: unknown, source?: HTMLElement): Promise<unknown> | undefined;
    /** Runs a handler once the DOM shows the change, so that it can focus it or submit it. */
    send(handler: Handler, details: unknown, source?: HTMLElement): Promise<unknown>;
    payload(details: unknown): Json;
    run(what: string, work: (behaviour: Behaviour) => void): void;
    destroy(): void;
    private start;
}
