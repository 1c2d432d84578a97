import { type MachineSchema } from "@zag-js/core";
/** For a component that keeps its own state, and paints with `update`. */
export declare const stateless: {
    machine: import("@zag-js/core").Machine<MachineSchema>;
    connect: () => {};
};
