import { createMachine, type Service } from "@zag-js/core";
import { defineComponent, type Item, type Props, type Shape } from "salad_ui";
import { boxHandlers } from "../../shared/inputs/checkbox-input";
import { chosenValues } from "../../shared/lists/choices";
import type { Common } from "../../shared/types";

interface Data extends Shape {
  options: Common;
  values: { value: string[] };
}

interface Schema {
  props: { value?: string[]; onValueChange?(details: { value: string[] }): void };
  state: "idle";
}

/** Zag has no machine for a group of boxes. The engine holds the value, so this one is empty. */
const machine = createMachine<Schema>({ initialState: () => "idle", states: { idle: {} } });

function connect({ prop }: Service<Schema>) {
  const setValue = (value: string[]) => prop("onValueChange")?.({ value });
  return { value: prop("value") ?? [], setValue, clearValue: () => setValue([]) };
}

const values = (items: Item[]) => items.map(({ value }) => value);

export default defineComponent({
  name: "checkbox-group",
  machine,
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: { value: chosenValues },
  parts: {
    item: (api, { value }, group): Props => ({
      // The core notices a patch by the attributes that it wipes. `checked` is a property, so
      // without this attribute a box that a patch has reset would not be painted again.
      "data-scope": "checkbox-group",
      checked: api.value.includes(value),
      // In the order of the boxes, as native ones submit.
      ...boxHandlers(group, () =>
        api.setValue(values(group.items().filter(({ el }) => el.matches(":checked")))),
      ),
    }),
  },
  commands: {
    selectAll(api, _params, group) {
      const isIn = ({ el, value }: Item) => !el.matches(":disabled") || api.value.includes(value);
      api.setValue(values(group.items().filter(isIn)));
    },
  },
  formValue: (api) => api.value,
});
