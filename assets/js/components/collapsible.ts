import { connect, machine } from "@zag-js/collapsible";
import { defineComponent } from "salad_ui";

export default defineComponent({
  name: "collapsible",
  machine,
  connect,
  owns: ["open"],

  parts: {
    trigger: (api) => ({
      ...api.getTriggerProps(),
      "aria-expanded": api.open,
      disabled: api.disabled,
    }),
  },
  // The core reports this one for a content that hides, and Zag would report it again.
  events: {
    "exit-complete": (_details, { options }) =>
      (options.collapsedHeight ?? options.collapsedWidth) ? {} : null,
  },

  eager: ({ options }) => !!(options.collapsedHeight ?? options.collapsedWidth),
  asleep: ({ options }) => ({
    trigger: { type: "button", "aria-expanded": false, disabled: options.disabled },
  }),
});
