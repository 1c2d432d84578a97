import { connect, machine, type Props as ZagProps } from "@zag-js/collapsible";
import { defineComponent, type Shape } from "salad_ui";
import { findable } from "../shared/browser/find-in-page";
import type { Options } from "../shared/types";

interface Data extends Shape {
  options: Options<ZagProps>;
  values: { open: boolean };
}

export default defineComponent({
  name: "collapsible",
  machine,
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: ["open"],

  parts: {
    content: (api) => findable(api.getContentProps(), api.disabled),
    trigger: (api) => ({
      ...api.getTriggerProps(),
      "aria-expanded": api.open,
      disabled: api.disabled,
    }),
  },
  // The core emits `exit-complete` once a content is hidden, so Zag's would be a second one. A
  // content with a collapsed size is never hidden, and has only Zag's.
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
