import { createMachine, type Machine, type MachineSchema } from "@zag-js/core";
import type { Json } from "salad_ui";

/** An action or effect. `zag` runs the one that it replaces. */
export type Override = (params: Json, zag: () => unknown) => unknown;

/** A Zag machine with some of its actions and effects replaced. */
export function override<Schema extends MachineSchema>(
  machine: Machine<Schema>,
  changes: Partial<Record<"actions" | "effects", Record<string, Override>>>,
): Machine<Schema> {
  const implementations: Json = { ...machine.implementations };
  for (const [kind, replacements] of Object.entries(changes)) {
    const usual = implementations[kind];
    implementations[kind] = { ...usual };
    for (const [name, run] of Object.entries(replacements)) {
      if (!usual[name]) throw new Error(`the machine has no "${name}" among its ${kind}`);
      implementations[kind][name] = (params: Json) => run(params, () => usual[name](params));
    }
  }
  return { ...machine, implementations };
}

/** Zag also reports the close of a popup that was only about to open. These actions do not. */
export const realChanges = {
  invokeOnOpen: ({ prop }, zag) => prop("open") || zag(),
  invokeOnClose: ({ prop }, zag) => prop("open") && zag(),
} satisfies Record<string, Override>;

/** For a component that keeps its own state, and paints with `update`. */
export const stateless = {
  machine: createMachine<MachineSchema>({ initialState: () => "idle", states: { idle: {} } }),
  connect: () => ({}),
};
