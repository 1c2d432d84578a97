import type { MachineSchema } from "@zag-js/core";
import type { Connector, Definition } from "./definition";
import { type Factory } from "./registry";
/** Makes a component from any Zag machine, and registers it under its name. */
export declare function defineComponent<Schema extends MachineSchema, Connect extends Connector<Schema>>(definition: Definition<Schema, Connect>): Factory;
