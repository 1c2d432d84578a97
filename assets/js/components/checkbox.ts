import { connect, machine } from "@zag-js/checkbox";
import { defineComponent } from "salad_ui";
import { checkable, type Data } from "../shared/inputs/checkable";
import { quiet } from "../shared/inputs/checkbox-input";
import { override } from "../shared/zag";
import "./checkbox/group";

export default defineComponent({
  name: "checkbox",
  machine: override(machine, quiet),
  connect,
  types: {} as Data,
  ...checkable,
});
