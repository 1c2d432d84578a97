import type { MachineSchema } from "@zag-js/core";
import type { Factory } from "../runtime/host";
import type { Connector, Context, Definition, Shape, Untyped } from "./definition";
/** Makes a component from any Zag machine, and registers it under its name. */
export declare function defineComponent<Schema extends MachineSchema, Connect extends Connector<Schema>, Data extends Shape = Untyped>(typed: Definition<Schema, Connect, ReturnType<Connect>, Data, Context<ReturnType<Connect>, NoInfer<Data>>>): Factory;
