import { connect, machine } from "@zag-js/checkbox";
import { defineComponent } from "salad_ui";
import { checkable, quiet } from "../shared/checkable";
import { override } from "../shared/machines";
import "./checkbox/group";

export default defineComponent({
  name: "checkbox",
  machine: override(machine, quiet),
  connect,
  ...checkable,
});
