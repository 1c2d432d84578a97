import type { Machine, MachineSchema, Service } from "@zag-js/core";
import type { NormalizeProps, PropTypes } from "@zag-js/types";
import type { Json, Props } from "../dom/json";
import type { Item } from "../dom/parts";
import type { Entry } from "../dom/repeat";
import type { FormValue } from "../forms/field";
import type { Owned } from "../forms/ownership";
import type { AsleepProps } from "../runtime/painter";
import type { Origin } from "./origin";
/** The types of a component's data. With them, a misspelt key does not compile. */
export interface Shape {
    /** `data-options`, with keys in camel case. */
    options: object;
    /** The current value of each key in `owns`. */
    values: object;
    /** What the definition keeps for one component. It starts empty. */
    state: object;
}
/** The shape of a definition that states none. */
export interface Untyped {
    options: Json;
    values: Json;
    state: Json;
}
/** One component on the page, as its definition sees it. */
export interface Context<Api = Json, Data extends Shape = Untyped> {
    readonly el: HTMLElement;
    readonly options: Data["options"];
    readonly values: Data["values"];
    readonly state: Data["state"];
    /** Zag's API and service. They exist once the machine runs: in a callback, not in `props`. */
    readonly api: Api;
    readonly service: Service<any>;
    /** Where the change that is being handled came from. */
    readonly origin: Origin;
    part(name: string): HTMLElement | undefined;
    items(name?: string): Item[];
    /** An owned value as the server last gave it, before `parse`. */
    given(key: string): Json[string];
    isMapped(event: string, source?: HTMLElement): boolean;
    /** Runs the handler that `source`, or else the root, maps to the event. Resolves on its reply. */
    emit(event: string, details?: unknown, source?: HTMLElement): Promise<unknown> | undefined;
    /** Sets owned values, if any are given; then reads the parts and `props` again, and paints. */
    update(values?: Partial<Data["values"]>): void;
    /** Reads `props` again and paints, after a change to `state`. Cheaper than `update`. */
    repaint(): void;
    /** Fires the form's `phx-change`, for a change that leaves the submitted value as it is. */
    announce(): void;
    /** Changes the URL, as a `patch` link does. With no LiveView, it does nothing. */
    patch(href: string): void;
    /** Submits the control's form, once that holds the latest value. */
    submit(): void;
}
/** A Zag package's `connect`. */
export type Connector<Schema extends MachineSchema> = (service: Service<Schema>, normalize: NormalizeProps<PropTypes>) => object;
type Owns<Data extends Shape> = (keyof Data["values"] & string)[] | {
    [Key in keyof Data["values"]]: Owned<Data["options"], Data["values"][Key]>;
};
/** What is special about a component. The engine does the rest. */
export interface Definition<Schema extends MachineSchema, Connect extends Connector<Schema>, Api = ReturnType<Connect>, Data extends Shape = Untyped, Own = Context<Api, Data>> {
    /** Its `data-component`. */
    name: string;
    machine: Machine<Schema>;
    connect: Connect;
    /** States the types of its options, values and state: `types: {} as Data`. It is never read. */
    types?: Data;
    /** The options that the user changes too, such as `value` or `open`. */
    owns?: NoInfer<Owns<Data>>;
    /** Options that JSON cannot carry. A callback here runs beside the mapped event. */
    props?(options: NoInfer<Data["options"]>, context: Own): Partial<Schema["props"]>;
    /** Options that the machine reads only as it starts, so that a change needs a new one. */
    restartOn?: string[];
    /** The argument of `get…Props`, where `{ value, index, disabled }` is not it. */
    item?(item: Item, context: Own): object;
    /**
     * All that an item's props and handlers depend on. With it, only items that change are painted.
     * One that has never had a key stays as the server rendered it.
     */
    itemKey?(api: Api, item: Item, context: Own): string | undefined;
    /** The names of the parts that `itemKey` is for, where those are not an `item` and its own. */
    keyedParts?: RegExp;
    /** The props of parts that Zag lacks or gets wrong. `children` is a part's text. */
    parts?: Record<string, (api: Api, item: Item, context: Own) => Props>;
    /** Parts that hold a `<template>`, each with the copies that it should have. */
    repeat?: Record<string, (api: Api, item: Item, context: Own) => Entry[]>;
    /** Payloads, where Zag's details are not it. `null` drops the event. */
    events?: Record<string, (details: Json, context: Own) => object | null>;
    /** Commands, in camel case, beyond the API's actions that take at most one argument. */
    commands?: Record<string, (api: Api, params: Json, context: Own) => void>;
    /** What the control submits. `undefined` keeps the last value, as in the middle of a drag. */
    formValue?(api: Api, context: Own): FormValue | undefined;
    /** The server or a form's reset has replaced the value. What was being typed is out of date. */
    replaced?(context: Own): void;
    /** Opens the part that holds `target`, for a link, a search or an invalid field that leads there. */
    reveal?(api: Api, target: Element, context: Own): void;
    /** Whether it has something to cancel. Escape then leaves an overlay around it open. */
    wantsEscape?(api: Api, context: Own): unknown;
    /** Whether it has work to do before anyone touches it. An open one always has. */
    eager?(context: Own): unknown;
    /** Whether it may stop after use: a new machine, given its values and state, would do the same. */
    restsAfterUse?: boolean | ((api: Api, context: Own) => unknown);
    /** @deprecated The earlier name of `restsAfterUse`. */
    dozes?: this["restsAfterUse"];
    /** The props that parts need while it sleeps, where the server cannot render them. */
    asleep?(context: Own): AsleepProps;
    /** Runs when it wakes. May return a function that cleans up. */
    setup?(context: Own): (() => void) | undefined;
    /** Runs after a reconnect, awake or not. The LiveView has forgotten what it was told. */
    reconnected?(context: Own): void;
    /** Runs after every paint. */
    painted?(api: Api, context: Own): void;
}
/** A definition of any machine, as the engine holds it. */
export type AnyDefinition = Definition<MachineSchema, Connector<MachineSchema>, Json>;
export {};
