import { connect, machine } from "@zag-js/switch";
import { defineComponent } from "salad_ui";
import { boxProps, checkable, type Data } from "../shared/inputs/checkable";
import { quiet } from "../shared/inputs/checkbox-input";
import { override } from "../shared/zag";

export default defineComponent({
  name: "switch",
  machine: override(machine, quiet),
  connect,
  types: {} as Data,
  ...checkable,
  parts: {
    root: checkable.parts.root,
    "hidden-input": (api, item, box) => ({
      ...boxProps(api, item, box),
      role: "switch",
      "data-state": api.checked ? "checked" : "unchecked",
      onKeyDown(event: KeyboardEvent) {
        if (event.key !== "Enter") return;
        event.preventDefault();
        item.el.click();
      },
    }),
  },
});
