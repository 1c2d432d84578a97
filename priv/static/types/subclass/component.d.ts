import { type Json } from "../dom/json";
import type { LiveHook } from "../live-view/socket";
import type { Behaviour } from "../runtime/behaviour";
import { Host } from "../runtime/host";
import { type ComponentConfig } from "./config";
export interface ComponentSettings {
    hookContext?: LiveHook;
    /** Defaults to the root's `data-state` if that is a state, else `idle`, else the first state. */
    initialState?: string;
    /** Leaves the parts named `item*` or `*-item` out of `allParts` and `getAllParts`. */
    ignoreItems?: boolean;
}
/** The base of a component that has a small state machine of its own. */
export declare abstract class Component {
    #private;
    readonly el: HTMLElement;
    /**
     * Set this in a subclass to have it work before its LiveView has joined. `pushEvent` waits for the
     * join by itself, but `hook` is undefined until then.
     */
    static runsEarly?: boolean;
    readonly hook: LiveHook;
    /** `data-options` and `data-event-mappings`, as of the latest patch. */
    options: Json;
    eventMappings: Json;
    disabled: boolean;
    destroyed: boolean;
    state: string;
    previousState: string | null;
    allParts: HTMLElement[];
    /** The keys whose default action a `keyMap` entry prevents even if the state stays. */
    config: {
        preventDefaultKeys: string[];
    };
    /** Called by the core. */
    static create(host: Host): Behaviour;
    constructor(el: HTMLElement, settings?: ComponentSettings | LiveHook);
    /** Runs inside the base constructor, before the subclass has set its own fields. */
    abstract getComponentConfig(): ComponentConfig;
    /** The machine's `state`, `previousState` and `transition`, which are the component's own. */
    get stateMachine(): Pick<Component, "state" | "previousState" | "transition">;
    /** Sends an event to the machine, and tells whether the current state took it. */
    transition(event: string, params?: Json): boolean;
    trigger(event: string, params?: Json): boolean;
    /** Takes a command as an event of the machine. Return `false` for one that is unknown. */
    handleCommand(command: string, params?: Json): unknown;
    /** Runs the handler that `contextEl`, or else the root, maps to the event, if there is one. */
    pushEvent(clientEvent: string, payload?: object, contextEl?: HTMLElement): void;
    getPart(name: string): HTMLElement | undefined;
    getAllParts(name: string): HTMLElement[];
    /** The part's id. One that has none is given `<root id>-<part>`. */
    getPartId(name: string): string | undefined;
    /** Writes `data-state` and ARIA. It runs after every transition and every patch. */
    updateUI(): void;
    updatePartsVisibility(): void;
    setupEvents(): void;
    destroy(): void;
    setupComponentEvents(): void;
    afterMount(): void;
    onStateChanged(_previous: string, _next: string, _params: Json): void;
    beforeDestroy(): void;
    teardownComponentEvents(): void;
}
