import type { MachineSchema } from "@zag-js/core";
import { type Factory, register } from "../runtime/registry";
import type { AnyDefinition, Connector, Definition } from "./definition";
import { Engine } from "./engine";

/** Makes a component from any Zag machine, and registers it under its name. */
export function defineComponent<Schema extends MachineSchema, Connect extends Connector<Schema>>(
  definition: Definition<Schema, Connect>,
): Factory {
  const { owns = {} } = definition;
  const owned = Array.isArray(owns) ? Object.fromEntries(owns.map((key) => [key, {}])) : owns;
  const factory: Factory = {
    create: (host) => new Engine(host, definition as unknown as AnyDefinition, owned),
  };
  register(definition.name, factory);
  return factory;
}
