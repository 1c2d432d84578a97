// The one way from a component to what Zag does not document: the names of a machine's actions,
// effects, events, states, context, refs and computed values. Write each name as a literal where it
// is used, so that the compiler and the tests can check it against a new release of Zag.

import type { Machine, MachineSchema, Params } from "@zag-js/core";

type SchemaOf<M> = M extends Machine<infer Schema extends MachineSchema> ? Schema : never;

/** What an action or effect of machine `M` gets. `Extra` are the props that a component adds. */
export type Inside<M, Extra = object> = Params<SchemaOf<M> & { props: Extra }>;

/** As much of `Inside` as reads some props, for code that serves several machines. */
export interface PropReader<Props> {
  prop<Key extends keyof Props>(key: Key): Props[Key];
}

/** An action or effect. `zag` runs the one that it replaces. */
export type Override<Given> = (params: Given, zag: () => unknown) => unknown;

interface Changes<M, Extra> {
  actions?: Record<string, Override<Inside<M, Extra>>>;
  effects?: Record<string, Override<Inside<M, Extra>>>;
  computed?: Record<string, Override<Inside<M, Extra>>>;
}

type Steps = Record<string, (params: never) => unknown>;

type Stepped = { computed?: Steps; implementations?: { actions?: Steps; effects?: Steps } };

function stepOf(steps: Steps | undefined, kind: string, name: string) {
  const step = steps?.[name];
  if (!step) throw new Error(`the machine has no "${name}" among its ${kind}`);
  return step as (params: unknown) => unknown;
}

/** One of a machine's own actions, to run without an event. It throws if there is none. */
export const actionOf = (machine: Stepped, name: string) =>
  stepOf(machine.implementations?.actions, "actions", name);

function replace(kind: string, usual: Steps = {}, changes: Record<string, Override<never>> = {}) {
  const steps = { ...usual };
  for (const [name, run] of Object.entries(changes)) {
    const zag = stepOf(usual, kind, name);
    steps[name] = (params) => run(params, () => zag(params));
  }
  return steps;
}

/** A Zag machine with some of its steps replaced. It throws on a name that the machine lacks. */
export function override<M extends Stepped, Extra = object>(
  machine: M,
  changes: NoInfer<Changes<M, Extra>>,
): M {
  const { computed, implementations } = machine;
  return {
    ...machine,
    computed: replace("computed values", computed, changes.computed),
    implementations: {
      ...implementations,
      actions: replace("actions", implementations?.actions, changes.actions),
      effects: replace("effects", implementations?.effects, changes.effects),
    },
  };
}

/** A component's running machine, typed by its package: `const inner = internalsOf<Service>`. */
export const internalsOf = <Service>(component: { service: unknown }) =>
  component.service as Service;

/** Zag also reports the close of a popup that was only about to open. These actions do not. */
export const realChanges = {
  invokeOnOpen: ({ prop }, zag) => prop("open") || zag(),
  invokeOnClose: ({ prop }, zag) => prop("open") && zag(),
} satisfies Record<string, Override<{ prop(key: "open"): unknown }>>;

/** Matches the content of a popup that Zag closes on a click outside. Zag numbers those in CSS. */
export const LAYER = "[style*=--layer-index]";
