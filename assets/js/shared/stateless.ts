import { createMachine, type MachineSchema } from "@zag-js/core";

/** For a component that keeps its own state, and paints with `update`. */
export const stateless = {
  machine: createMachine<MachineSchema>({ initialState: () => "idle", states: { idle: {} } }),
  connect: () => ({}),
};
