import { connect, machine } from "@zag-js/collapsible";
import { defineComponent } from "salad_ui";
import { findable } from "../shared/findable";

export default defineComponent({
  name: "collapsible",
  machine,
  connect,
  owns: ["open"],

  parts: {
    content: (api) => findable(api.getContentProps(), api.disabled),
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

  reveal(api, target, collapsible) {
    if (!api.disabled && collapsible.part("content")?.contains(target)) api.setOpen(true);
  },

  // The server renders shut content as findable, which that of a disabled one is not.
  eager: ({ options }) => !!(options.collapsedHeight ?? options.collapsedWidth ?? options.disabled),
  asleep: ({ options }) => ({
    trigger: { type: "button", "aria-expanded": false, disabled: options.disabled },
  }),
});
