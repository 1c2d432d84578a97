import { connect, machine } from "@zag-js/clipboard";
import { defineComponent } from "salad_ui";

export default defineComponent({
  name: "clipboard",
  machine,
  connect,
  owns: { value: { parse: (raw) => String(raw ?? "") } },
  parts: {
    trigger: (api) => ({ ...api.getTriggerProps(), "aria-label": undefined }),
    indicator: (api, { value }) => api.getIndicatorProps({ copied: value === "copied" }),
    status: (api, _item, { options }) => ({
      children: api.copied ? (options.copiedLabel ?? "Copied") : "",
    }),
  },
});
