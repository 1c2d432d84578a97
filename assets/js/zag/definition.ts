import type { Machine, MachineSchema, Service } from "@zag-js/core";
import type { NormalizeProps, PropTypes } from "@zag-js/types";
import type { Item } from "../dom/parts";
import type { Entry } from "../dom/repeat";
import type { Props } from "../dom/spread";
import type { FormValue } from "../forms/field";
import type { Owned } from "../forms/ownership";
import type { Json } from "../runtime/options";

/** One component on the page, as its definition sees it. */
export interface Context<Api = Json> {
  readonly el: HTMLElement;
  /** `data-options`, with keys in camel case. */
  readonly options: Json;
  /** The current value of each key in `owns`. */
  readonly values: Json;
  /** Zag's API and service. They exist once the machine runs: in a callback, not in `props`. */
  readonly api: Api;
  // biome-ignore lint/suspicious/noExplicitAny: each machine has its own events and props
  readonly service: Service<any>;
  /** What the definition keeps for this one component. */
  readonly state: Json;
  part(name: string): HTMLElement | undefined;
  items(name?: string): Item[];
  isMapped(event: string, source?: HTMLElement): boolean;
  /** Runs the handler that `source`, or else the root, maps to the event. Resolves on its reply. */
  emit(event: string, details?: unknown, source?: HTMLElement): Promise<unknown> | undefined;
  /** Sets owned values, if any are given; then reads the parts and `props` again, and paints. */
  update(values?: Json): void;
  /** Reads `props` again and paints, after a change to `state`. Cheaper than `update`. */
  repaint(): void;
  /** Submits the control's form, once that holds the latest value. */
  submit(): void;
}

/** A Zag package's `connect`. */
export type Connector<Schema extends MachineSchema> = (
  service: Service<Schema>,
  normalize: NormalizeProps<PropTypes>,
) => object;

/** What is special about a component. The engine does the rest. */
export interface Definition<
  Schema extends MachineSchema,
  Connect extends Connector<Schema>,
  Api = ReturnType<Connect>,
> {
  /** Its `data-component`. */
  name: string;
  machine: Machine<Schema>;
  connect: Connect;

  /** The options that the user changes too, such as `value` or `open`. */
  owns?: string[] | Record<string, Owned>;
  /** Options that JSON cannot carry. A callback here runs beside the mapped event. */
  props?(options: Json, context: Context<Api>): Partial<Schema["props"]>;
  /** Options that the machine reads only as it starts, so that a change needs a new one. */
  restartOn?: string[];

  /** The argument of `get…Props`, where `{ value, index, disabled }` is not it. */
  item?(item: Item, context: Context<Api>): object;
  /** All that an item's props and handlers depend on. With it, only items that change are painted. */
  itemKey?(api: Api, item: Item, context: Context<Api>): string;
  /** The props of parts that Zag lacks or gets wrong. `children` is a part's text. */
  parts?: Record<string, (api: Api, item: Item, context: Context<Api>) => Props>;
  /** Parts that hold a `<template>`, each with the copies that it should have. */
  repeat?: Record<string, (api: Api, item: Item, context: Context<Api>) => Entry[]>;

  /** Payloads, where Zag's details are not it. `null` drops the event. */
  events?: Record<string, (details: Json, context: Context<Api>) => object | null>;
  /** Commands, in camel case, beyond the API's actions that take at most one argument. */
  commands?: Record<string, (api: Api, params: Json, context: Context<Api>) => void>;
  /** What the control submits. `undefined` keeps the last value, as in the middle of a drag. */
  formValue?(api: Api, context: Context<Api>): FormValue | undefined;

  /** Whether it has work to do before anyone touches it. An open one always has. */
  eager?(context: Context<Api>): boolean;
  /** The props that parts need while it sleeps, where the server cannot render them. */
  asleep?(context: Context<Api>): Record<string, Props>;
  /** Runs when it wakes. May return a function that cleans up. */
  setup?(context: Context<Api>): (() => void) | undefined;
  /** Runs after a reconnect, awake or not. The LiveView has forgotten what it was told. */
  reconnected?(context: Context<Api>): void;
  /** Runs after every paint. */
  painted?(api: Api, context: Context<Api>): void;
}

/** A definition of any machine, as the engine holds it. */
export type AnyDefinition = Definition<MachineSchema, Connector<MachineSchema>, Json>;
