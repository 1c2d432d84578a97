import { type Api, connect, machine } from "@zag-js/toggle-group";
import { type Context, defineComponent, type Item } from "salad_ui";
import { chosenValues } from "../shared/choices";

const MIRRORED: Record<string, string> = { ArrowLeft: "ArrowRight", ArrowRight: "ArrowLeft" };

/** The item that Tab stops at: the focused one, else the first that is pressed, else the first. */
function tabStop(api: Api, group: Context<Api>): Item | undefined {
  const items = group.items().filter((item) => !api.getItemState(item).disabled);
  const having = (state: "focused" | "pressed") =>
    items.find((item) => api.getItemState(item)[state]);
  return having("focused") ?? having("pressed") ?? items[0];
}

export default defineComponent({
  name: "toggle-group",
  machine,
  connect,
  owns: { value: chosenValues },

  parts: {
    // Zag makes the root the tab stop, and always passes the focus on to the first item.
    root: (api) => ({ ...api.getRootProps(), tabIndex: undefined }),
    item(api, item, group) {
      const props = api.getItemProps(item);
      const { prop } = group.service;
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
  formValue: (api, { options }) => (options.multiple ? api.value : (api.value[0] ?? "")),
});
