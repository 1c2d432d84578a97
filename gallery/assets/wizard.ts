import { connect, machine } from "@zag-js/steps";
import { defineComponent, type Shape } from "salad_ui";

interface Data extends Shape {
  values: { step: number };
}

export default defineComponent({
  name: "wizard",
  machine,
  connect,
  types: {} as Data,
  owns: ["step"],
  props: (_options, steps) => ({ count: steps.items().length }),
  // Zag marks the item, but a tab list may hold only tabs.
  parts: { item: (api, item) => ({ ...api.getItemProps(item), "aria-current": undefined }) },
});
