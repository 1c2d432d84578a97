import type { Machine, MachineSchema } from "@zag-js/core";

type Actions<Schema extends MachineSchema> = NonNullable<
  Machine<Schema>["implementations"]
>["actions"];

/** A copy of a Zag machine with some of its actions replaced. */
export function withActions<Schema extends MachineSchema>(
  machine: Machine<Schema>,
  actions: Partial<Actions<Schema>>,
): Machine<Schema> {
  const { implementations } = machine;
  const merged = { ...implementations?.actions, ...actions };
  return {
    ...machine,
    implementations: { ...implementations, actions: merged },
  } as Machine<Schema>;
}
