import type { Json } from "../dom/json";
import { type LiveHook } from "../live-view/socket";
import type { Behaviour, Command } from "./behaviour";
import { type Handler } from "./events";
import { type Transition } from "./life";
/** What can bring a root to life: a `defineComponent` result or a `Component` subclass. */
export interface Factory {
    create(host: Host): Behaviour;
    /** Set if it can run before LiveView has mounted the root's hook. */
    runsEarly?: boolean;
}
export declare const hosts: WeakMap<Element, Host>;
/** The roots that are awake or paused. Only these have paint that a patch can disturb. */
export declare const painted: Set<Host>;
/** The roots that have no hook yet, and so no one to tell them when they are removed. */
export declare const joining: Set<Host>;
/** The nearest component at or above a node. */
export declare function hostOf(node: EventTarget | null | undefined): Host | undefined;
/** The components at and above a node, from the inside out. */
export declare const hostsAround: (node: EventTarget | null) => Host[];
/** One root in the page: its options, its events and the behaviour that it was given. */
export declare class Host {
    readonly el: HTMLElement;
    readonly name: string;
    options: Json;
    state: import("./life").State;
    behaviour: Behaviour | undefined;
    /** There is none until LiveView mounts one, which in a LiveView is at the join. */
    hook: LiveHook | undefined;
    /** Resolves once the component's code has been imported, if that had to be done. */
    loading: Promise<void> | undefined;
    constructor(el: HTMLElement, hook?: LiveHook);
    get mounted(): boolean;
    /** Whether it is in a LiveView that has yet to join. */
    get isEarly(): boolean;
    get offline(): boolean;
    /** The only way in which its state changes. */
    go(transition: Transition): void;
    join(hook: LiveHook | undefined): void;
    afterJoin(work: () => void): void;
    start(factory: Factory): void;
    refresh(): void;
    wake(cause?: Event): void;
    rest(): void;
    command(command: Command): void;
    isMapped(event: string, source?: HTMLElement): boolean;
    /** Runs the handler that `source`, or else the root, maps to `event`, if there is one. */
    emit(event: string, details?: unknown, source?: HTMLElement): Promise<unknown> | undefined;
    /**
     * Runs a handler once the DOM shows the change, so that it can focus it or submit it. Its commands
     * run on `holder`, the element that it was given to. Resolves on the reply to its last push.
     */
    send(handler: Handler, details: unknown, source?: HTMLElement, holder?: HTMLElement): Promise<unknown>;
    payload(details: unknown): Json;
    run(what: string, work: (behaviour: Behaviour) => void): void;
    destroy(): void;
    private pushAfterJoin;
}
