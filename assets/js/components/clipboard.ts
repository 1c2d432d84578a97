import { connect, machine, type Props as ZagProps } from "@zag-js/clipboard";
import { defineComponent, type Shape } from "salad_ui";
import type { Options } from "../shared/types";

interface Data extends Shape {
  options: Options<ZagProps, { copiedLabel?: string }>;
  values: { value: string };
}

export default defineComponent({
  name: "clipboard",
  machine,
  connect,
  types: {} as Data,
  restsAfterUse: (api) => !api.copied,
  owns: { value: { parse: (raw) => String(raw ?? "") } },
  parts: {
    trigger: (api) => ({ ...api.getTriggerProps(), "aria-label": undefined }),
    indicator: (api, { value }) => api.getIndicatorProps({ copied: value === "copied" }),
    status: (api, _item, { options }) => ({
      children: api.copied ? (options.copiedLabel ?? "Copied") : "",
    }),
  },
});
