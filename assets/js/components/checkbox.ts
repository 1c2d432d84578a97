import { connect, machine } from "@zag-js/checkbox";
import { defineComponent } from "salad_ui";
import { checkable } from "../shared/checkable";
import "../shared/checkbox-group";

export default defineComponent({ name: "checkbox", machine, connect, ...checkable });
