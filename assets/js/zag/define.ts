import type { MachineSchema } from "@zag-js/core";
import type { Factory } from "../runtime/host";
import { entries } from "../runtime/registry";
import type { AnyDefinition, Connector, Context, Definition, Shape, Untyped } from "./definition";
import { Engine } from "./engine";

/** Makes a component from any Zag machine, and registers it under its name. */
export function defineComponent<
  Schema extends MachineSchema,
  Connect extends Connector<Schema>,
  Data extends Shape = Untyped,
>(
  typed: Definition<
    Schema,
    Connect,
    ReturnType<Connect>,
    Data,
    Context<ReturnType<Connect>, NoInfer<Data>>
  >,
): Factory {
  const definition = { restsAfterUse: typed.dozes, ...typed } as unknown as AnyDefinition;
  const { owns = {} } = definition;
  const owned = Array.isArray(owns) ? Object.fromEntries(owns.map((key) => [key, {}])) : owns;
  const factory: Factory = {
    runsEarly: true,
    create: (host) => new Engine(host, definition, owned),
  };
  entries.set(definition.name, factory);
  return factory;
}
