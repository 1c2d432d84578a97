import {
  type Api,
  connect,
  machine,
  type Service,
  type Props as ZagProps,
} from "@zag-js/toggle-group";
import { type Context, defineComponent, type Item, type Shape } from "salad_ui";
import { chosenValues, submitted } from "../shared/lists/choices";
import type { Options } from "../shared/types";
import { internalsOf } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps>;
  values: { value: string[] };
}

const inner = internalsOf<Service>;

const MIRRORED: Record<string, string> = { ArrowLeft: "ArrowRight", ArrowRight: "ArrowLeft" };

/** The item that Tab stops at: the focused one, else the first that is pressed, else the first. */
function tabStop(api: Api, group: Context<Api, Data>): Item | undefined {
  const items = group.items().filter((item) => !api.getItemState(item).disabled);
  const having = (state: "focused" | "pressed") =>
    items.find((item) => api.getItemState(item)[state]);
  return having("focused") ?? having("pressed") ?? items[0];
}

export default defineComponent({
  name: "toggle-group",
  machine,
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: { value: chosenValues },

  parts: {
    // Zag makes the root the tab stop, and always passes the focus on to the first item.
    root: (api) => ({ ...api.getRootProps(), tabIndex: undefined }),
    item(api, item, group) {
      const props = api.getItemProps(item);
      const { prop } = inner(group);
      return {
        ...props,
        tabIndex: prop("rovingFocus") && tabStop(api, group) !== item ? -1 : undefined,
        onKeyDown(event: KeyboardEvent) {
          const key = prop("dir") === "rtl" && MIRRORED[event.key];
          if (key) Object.defineProperty(event, "key", { value: key });
          if (event.key !== "Tab") props.onKeyDown?.(event as never);
        },
      };
    },
  },

  events: {
    "value-changed": ({ value }, { options }) => ({
      value: options.multiple ? value : (value[0] ?? null),
    }),
  },
  commands: { clearValue: (api) => api.setValue([]) },
  formValue: (api, { options }) => submitted(api.value, options.multiple),
});
