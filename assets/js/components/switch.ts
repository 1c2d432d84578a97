import { connect, machine } from "@zag-js/switch";
import { defineComponent } from "salad_ui";
import { boxProps, checkable, quiet } from "../shared/checkable";
import { override } from "../shared/machines";

export default defineComponent({
  name: "switch",
  machine: override(machine, quiet),
  connect,
  ...checkable,
  parts: {
    root: checkable.parts.root,
    "hidden-input": (api, item, box) => ({
      ...boxProps(api, item, box),
      role: "switch",
      onKeyDown(event: KeyboardEvent) {
        if (event.key !== "Enter") return;
        event.preventDefault();
        item.el.click();
      },
    }),
  },
});
