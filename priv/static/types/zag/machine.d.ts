import type { Machine, MachineSchema, Service } from "@zag-js/core";
import type { Ids } from "../dom/ids";
import type { Json } from "../dom/json";
import { type Modal } from "../dom/modal";
import type { Provenance } from "./origin";
/**
 * A running Zag machine whose props can be replaced. The adapter's own `updateProps` cannot unset a
 * prop, and nests a closure per call, until the stack overflows.
 */
export declare class RunningMachine {
    private adapter;
    private given;
    private resolved;
    private trackers;
    constructor(machine: Machine<MachineSchema>, props: Json, ids: Ids, modal: Modal, provenance: Provenance);
    get service(): Service<MachineSchema>;
    start(onChange: () => void): void;
    setProps(props: Json): void;
    /** Has the machine act on the props and context that changed. */
    watch(): void;
    stop(): void;
}
