import { connect, machine, type Props as ZagProps } from "@zag-js/password-input";
import { defineComponent, type Shape } from "salad_ui";
import type { Options } from "../shared/types";

interface Data extends Shape {
  options: Options<ZagProps, { showLabel?: string; hideLabel?: string }>;
  values: { visible: boolean };
}

const labelOf = (visible: boolean, options: Data["options"]): string =>
  visible ? (options.hideLabel ?? "Hide password") : (options.showLabel ?? "Show password");

export default defineComponent({
  name: "password-input",
  machine,
  connect,
  types: {} as Data,
  // The machine hides the password again at a submit.
  restsAfterUse: (api) => !api.visible,
  owns: { visible: { parse: Boolean, callback: "onVisibilityChange" } },

  parts: {
    // What the server wrote on the input stays, unless it is an option too.
    input(api, _item, { options }) {
      const isServers = (key: string) => /^(name|required|autoComplete)$/.test(key);
      const props = Object.entries(api.getInputProps());
      return Object.fromEntries(props.filter(([key]) => key in options || !isServers(key)));
    },
    // Zag's button is no tab stop and acts on `pointerdown`, so a keyboard could not use it.
    "visibility-trigger": (api, _item, password) => ({
      ...api.getVisibilityTriggerProps(),
      tabIndex: undefined,
      "aria-expanded": undefined,
      "aria-label": password.part("trigger-text")
        ? undefined
        : labelOf(api.visible, password.options),
      onPointerDown: (event: PointerEvent) => event.preventDefault(),
      onClick(event: MouseEvent) {
        api.toggleVisible();
        if (event.detail) api.focus();
      },
    }),
    "trigger-text": (api, _item, { options }) => ({ children: labelOf(api.visible, options) }),
  },

  // The native input submits itself. This only makes it a control to labels and fieldsets.
  formValue: () => undefined,
});
