import { createMachine, type Service } from "@zag-js/core";
import { defineComponent, type Item, type Props, toList } from "salad_ui";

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
  owns: { value: { parse: toList } },
  parts: {
    item: (api, { value }, group): Props => ({
      // A patch is noticed by the attributes that it wipes, and `checked` is none.
      "data-scope": "checkbox-group",
      checked: api.value.includes(value),
      onClick(event: MouseEvent) {
        if (group.options.readonly) return event.preventDefault();
        // In the order of the boxes, as native ones submit. A value with no box stays.
        const all = [...new Set([...values(group.items()), ...api.value])];
        api.setValue(all.filter((other) => api.value.includes(other) !== (other === value)));
      },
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
