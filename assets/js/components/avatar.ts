import { connect, machine } from "@zag-js/avatar";
import { defineComponent } from "salad_ui";

export default defineComponent({
  name: "avatar",
  machine,
  connect,
  parts: {
    // A hidden picture would never load lazily.
    image: (api, _item, { service }) => ({
      ...api.getImageProps(),
      hidden: service.state.matches("error"),
    }),
  },
});
