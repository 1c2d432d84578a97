import { connect, machine } from "@zag-js/scroll-area";
import { defineComponent, type Shape } from "salad_ui";

export default defineComponent({
  name: "scroll-area",
  machine,
  connect,
  types: {} as Shape,
  item: ({ value }) => ({ orientation: value }),
  parts: {
    viewport(api) {
      // Zag makes it a tab stop only if both axes overflow, so most could not be scrolled by key.
      // The role stays as the server rendered it.
      const { role: _role, ...props } = api.getViewportProps();
      return { ...props, tabIndex: 0 };
    },
  },
  commands: {
    scrollTo: (api, params) => api.scrollTo(params),
    scrollToEdge(api, { edge, behavior }) {
      if (!/^(top|right|bottom|left)$/.test(edge))
        throw new Error("edge must be top, right, bottom or left");
      api.scrollToEdge({ edge, behavior });
    },
  },
});
