import { connect, machine } from "@zag-js/checkbox";
import { defineComponent } from "salad_ui";
import { quiet } from "../shared/boxes";
import { checkable, type Data } from "../shared/checkable";
import { override } from "../shared/zag";
import "./checkbox/group";

export default defineComponent({
  name: "checkbox",
  machine: override(machine, quiet),
  connect,
  types: {} as Data,
  ...checkable,
});
