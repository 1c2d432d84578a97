import { connect, machine, type Service } from "@zag-js/avatar";
import { defineComponent, type Shape } from "salad_ui";
import { internalsOf } from "../shared/zag";

const inner = internalsOf<Service>;

export default defineComponent({
  name: "avatar",
  machine,
  connect,
  types: {} as Shape,
  parts: {
    // Zag hides the picture until it has loaded, but a hidden one with `loading="lazy"` never loads.
    image: (api, _item, avatar) => ({
      ...api.getImageProps(),
      hidden: inner(avatar).state.matches("error"),
    }),
  },
});
