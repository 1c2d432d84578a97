import { setInteractionModality } from "@zag-js/focus-visible";
import {
  collection,
  connect,
  gridCollection,
  machine,
  type Props as ZagProps,
} from "@zag-js/listbox";
import { defineComponent, type Shape } from "salad_ui";
import { showResults } from "../shared/lists/changes";
import {
  choiceOf,
  chosenValues,
  type Filtering,
  groupParts,
  isFiltered,
  readChoices,
  submitted,
  valuePayload,
} from "../shared/lists/choices";
import { followingHighlight, type Highlighting } from "../shared/lists/highlight";
import type { Options } from "../shared/types";

interface Data extends Shape {
  options: Options<ZagProps, { multiple?: boolean; columns?: number }>;
  values: { value: string[] };
  state: Filtering & Highlighting & { query?: string; listed?: Set<string>; first?: string };
}

const modeOf = (options: Data["options"]) =>
  options.selectionMode ?? (options.multiple ? "multiple" : "single");
const isMultiple = (options: Data["options"]) => modeOf(options) !== "single";

export default defineComponent({
  name: "listbox",
  machine,
  connect,
  types: {} as Data,
  restsAfterUse: (_api, { state }) => !state.query,
  owns: { value: chosenValues },

  props(options, list) {
    const items = readChoices(list, list.state.query);
    const { columns: columnCount } = options;
    return {
      collection: columnCount ? gridCollection({ items, columnCount }) : collection({ items }),
      selectionMode: modeOf(options),
      ...followingHighlight(list),
    };
  },

  item: choiceOf,
  itemKey: (api, item, list) =>
    [
      api.value.includes(item.value),
      api.highlightedValue === item.value && api.getItemState(choiceOf(item)).highlighted,
      isFiltered(item, list),
    ].join(),
  parts: {
    ...groupParts,
    item: (api, item, list) => ({
      ...api.getItemProps(choiceOf(item)),
      hidden: isFiltered(item, list),
      // A Shift-click extends from the highlight, which may have moved since this item was painted.
      onClick: (event: never) => list.api.getItemProps(choiceOf(item)).onClick?.(event),
    }),
    content(api) {
      const props = api.getContentProps();
      return {
        ...props,
        hidden: !api.collection.size,
        tabIndex: api.disabled ? undefined : props.tabIndex,
        // Zag shows the highlight only if it heard a key before the focus came. A list that slept
        // until now has not heard that Tab.
        onFocus(event: FocusEvent) {
          if ((event.target as Element).matches(":focus-visible"))
            setInteractionModality("keyboard");
          props.onFocus?.(event as never);
        },
        onKeyDown(event: KeyboardEvent) {
          props.onKeyDown?.(event as never);
          if (event.key === " ") event.preventDefault();
        },
      };
    },
    input: (api, _item, list) => ({
      ...api.getInputProps({ autoHighlight: true }),
      value: list.state.query ?? "",
      onInput(event: Event) {
        list.state.query = (event.target as HTMLInputElement).value;
        list.repaint();
      },
    }),
    empty: (api) => ({ hidden: api.collection.size > 0 }),
  },

  events: { "value-changed": (details, { options }) => valuePayload(details, isMultiple(options)) },
  wantsEscape: (api, { options }) => options.deselectable && api.value.length > 0,
  formValue: (api, { options }) => submitted(api.value, isMultiple(options)),

  painted(api, list) {
    const { state } = list;
    const values = api.collection.getValues();
    // With none of its options left, it is another list, which is known by its first one.
    if (!values.some((value) => state.listed?.has(value))) state.first = values[0];
    state.listed = new Set(values);
    showResults(list.part("content"), `${state.first} ${state.query ?? ""}`, { left: 0 });
  },

  // An item cannot see the root's attrs on the server, so it is rendered unchosen and enabled.
  eager: ({ values, options }) => values.value.length > 0 || options.disabled || options.columns,
});
