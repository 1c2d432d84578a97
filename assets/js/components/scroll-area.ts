import { connect, machine } from "@zag-js/scroll-area";
import { defineComponent } from "salad_ui";

export default defineComponent({
  name: "scroll-area",
  machine,
  connect,
  item: ({ value }) => ({ orientation: value }),
  parts: {
    viewport(api) {
      // The server's role and tab stop are right: Zag's needs both axes to overflow.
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
