import type { Machine, MachineSchema, Service } from "@zag-js/core";
import type { Ids } from "./ids";
import type { Json } from "./options";
/** A running Zag machine whose props can be replaced, which `updateProps` cannot do. */
export declare class RunningMachine {
    private adapter;
    private given;
    private resolved;
    constructor(machine: Machine<MachineSchema>, props: Json, ids: Ids, content: () => HTMLElement | undefined);
    get service(): Service<MachineSchema>;
    start(onChange: () => void): void;
    setProps(props: Json): void;
    /** Has the machine act on the props that changed. */
    watch(): void;
    stop(): void;
}
