import { connect, machine } from "@zag-js/steps";
import { defineComponent } from "salad_ui";

export default defineComponent({
  name: "steps",
  machine,
  connect,
  owns: ["step"],
  props: (_options, steps) => ({ count: steps.items().length }),
  // Zag marks the item, but a tab list may hold only tabs.
  parts: { item: (api, item) => ({ ...api.getItemProps(item), "aria-current": undefined }) },
});
