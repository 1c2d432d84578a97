// Only `tsc` reads this. It fails if a line that is marked as an error compiles, or another does not.
import type { MachineSchema, Service } from "@zag-js/core";
import { type Api, connect, machine, type Props } from "@zag-js/tabs";
import { type Context, type Definition, defineComponent, type Shape } from "salad_ui";
import { positioning } from "../../js/shared/overlays/popup";
import type { Options } from "../../js/shared/types";
import { internalsOf, override } from "../../js/shared/zag";

interface Data extends Shape {
  options: Options<Props, { label?: string }>;
  values: { value: string };
  state: { count?: number };
}

defineComponent({
  name: "typed",
  machine,
  connect,
  types: {} as Data,
  owns: { value: { parse: (raw, options) => String(raw ?? options.label) } },
  props(options) {
    // @ts-expect-error: a misspelt option
    options.lable;
    return { loopFocus: options.loopFocus && !options.readonly };
  },
  painted(_api, tabs) {
    tabs.state.count = tabs.values.value.length;
    tabs.update({ value: "a" });
    // @ts-expect-error: a misspelt option of Zag's
    tabs.options.loopFocs;
    // @ts-expect-error: a misspelt value
    tabs.values.valeu;
    // @ts-expect-error: a misspelt value in an update
    tabs.update({ valeu: "a" });
    // @ts-expect-error: a misspelt state key
    tabs.state.cuont = 1;
    // @ts-expect-error: state of the wrong type
    tabs.state.count = "1";
    // @ts-expect-error: the helper needs an option that the component has not stated
    positioning(tabs);
  },
});

defineComponent({
  name: "misspelt",
  machine,
  connect,
  types: {} as Data,
  // @ts-expect-error: a misspelt owned key
  owns: ["valeu"],
});

override(machine, {
  actions: {
    // @ts-expect-error: a key that the machine's context lacks
    syncTabIndex: ({ context }) => context.get("valeu"),
  },
});

export function reach(tabs: Context<Api, Data>): void {
  // @ts-expect-error: a state that the machine lacks
  internalsOf<Parameters<typeof connect>[0]>(tabs).state.matches("idel");
}

// A definition that states no types may use any key.

const countOf = ({ options, state }: Context): number => options.anything + state.count;
const valueIn = ({ api, values }: Context<Api>): string => api.value ?? values.x;
const nudge = ({ service }: Context<unknown>) => service.send({ type: "ANY" });

defineComponent({
  name: "untyped",
  machine,
  connect,
  owns: ["x"],
  props: (options, tabs) => ({ loopFocus: options.whatever && countOf(tabs) > 0 }),
  formValue: (_api, tabs) => valueIn(tabs),
  painted(_api, tabs) {
    tabs.state.other = tabs.values.y;
    tabs.update({ z: 1 });
    nudge(tabs);
  },
});

type Schema =
  Parameters<typeof connect>[0] extends Service<infer S extends MachineSchema> ? S : never;

const apart: Definition<Schema, typeof connect> = {
  name: "apart",
  machine,
  connect,
  owns: { x: { parse: (raw, options) => raw ?? options.fallback }, open: {} },
  parts: { root: (api, _item, tabs) => ({ ...api.getRootProps(), title: valueIn(tabs) }) },
};

defineComponent(apart);
