import { connect, machine, type Props as ZagProps } from "@zag-js/toggle";
import { defineComponent, type Shape } from "salad_ui";
import type { Options } from "../shared/types";

interface Data extends Shape {
  options: Options<ZagProps>;
  values: { pressed: boolean };
}

export default defineComponent({
  name: "toggle",
  machine,
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: { pressed: { parse: (raw) => String(raw) === "true" } },
  // Zag's root is the button, which cannot hold the submitted input. So a `trigger` may stand in.
  parts: {
    root: (api, _item, toggle) => (toggle.part("trigger") ? {} : api.getRootProps()),
    trigger: (api) => api.getRootProps(),
  },
  events: { "pressed-changed": (pressed) => ({ pressed, value: pressed }) },
  commands: { toggle: (api) => api.setPressed(!api.pressed) },
  formValue: (api) => String(api.pressed),
});
