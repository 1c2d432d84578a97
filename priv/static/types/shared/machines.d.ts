import { type Machine, type MachineSchema } from "@zag-js/core";
import type { Json } from "salad_ui";
/** An action or effect. `zag` runs the one that it replaces. */
export type Override = (params: Json, zag: () => unknown) => unknown;
/** A Zag machine with some of its actions and effects replaced. */
export declare function override<Schema extends MachineSchema>(machine: Machine<Schema>, changes: Partial<Record<"actions" | "effects", Record<string, Override>>>): Machine<Schema>;
/** Zag also reports the close of a popup that was only about to open. These actions do not. */
export declare const realChanges: {
    invokeOnOpen: ({ prop }: Json, zag: () => unknown) => any;
    invokeOnClose: ({ prop }: Json, zag: () => unknown) => any;
};
/** For a component that keeps its own state, and paints with `update`. */
export declare const stateless: {
    machine: Machine<MachineSchema>;
    connect: () => {};
};
