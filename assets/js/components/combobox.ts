import { collection, connect, type Service } from "@zag-js/combobox";
import { defineComponent, toList } from "salad_ui";
import { showResults } from "../shared/lists/changes";
import {
  choiceOf,
  groupParts,
  isFiltered,
  offeredValues,
  readChoices,
  submitted,
  valuePayload,
} from "../shared/lists/choices";
import { followingHighlight } from "../shared/lists/highlight";
import { drawLongList, LONG_LIST } from "../shared/lists/long-list";
import { positioning } from "../shared/overlays/popup";
import { internalsOf } from "../shared/zag";
import type { Data, Own } from "./combobox/data";
import { inputProps, remove } from "./combobox/input";
import { machine } from "./combobox/machine";
import {
  creation,
  isLoading,
  isQueryTheValue,
  isSearching,
  keepsQuery,
  labels,
  leave,
  paging,
  search,
  setQuery,
  text,
} from "./combobox/query";

const inner = internalsOf<Service>;

/** Among suggestions, Enter must keep what is typed, unless the user has moved to one. */
const behaviorOf = ({ inputBehavior = "autohighlight", freeText }: Data["options"]) =>
  freeText && inputBehavior === "autohighlight" ? "none" : inputBehavior;

/** Options that come from a search are only some of the choices, so any value may be right there. */
function offered(values: string[], root: HTMLElement, options: Own): string[] {
  const searches = /"(search|load-more|input[-_]?value[-_]?changed?)"/i.test(
    root.dataset.eventMappings ?? "",
  );
  if (options.creatable || options.freeText || searches) return values;
  const listed = new Set(offeredValues(values, root));
  return values.filter((value) => listed.has(value) || Object.hasOwn(options.labels ?? {}, value));
}

export default defineComponent({
  name: "combobox",
  machine,
  connect,
  types: {} as Data,
  // A long list takes too long to wake.
  restsAfterUse: (_api, { state }) => !state.rows && !state.search,
  owns: { value: { parse: toList, offered }, open: {} },

  props(options, box) {
    const { state, values } = box;
    const { openOnChange } = options;
    const chosen = JSON.stringify(values.value);
    if (chosen !== state.chosen && !keepsQuery(box) && !isQueryTheValue(box))
      setQuery(box, undefined);
    state.chosen = chosen;

    labels(box);
    const choices = readChoices(box, box.isMapped("search") ? "" : state.query);
    [state.created] = creation(box, choices);
    const following = followingHighlight(box);
    return {
      ...following,
      allowCustomValue: options.allowCustomValue ?? options.freeText,
      collection: collection({ items: state.created ? [...choices, state.created] : choices }),
      positioning: positioning(box, { placement: "bottom-start", gutter: 4 }),
      required: false,
      inputEl: () => box.part("input"),
      inputBehavior: behaviorOf(options),
      openOnClick: options.openOnClick ?? true,
      // This reads the input itself, since Zag would pass the text as it was before the key.
      openOnChange:
        typeof openOnChange === "number"
          ? () => (box.part("input") as HTMLInputElement).value.length >= openOnChange
          : openOnChange,
      defaultHighlightedValue: toList(options.defaultHighlightedValue)[0],
      selectionBehavior: "preserve" as const,
      inputValue: text(box),
      onInputValueChange({ inputValue }) {
        setQuery(box, inputValue);
        if (options.freeText) box.api.setValue(toList(inputValue));
        box.repaint();
      },
      onHighlightChange({ highlightedItem }) {
        following.onHighlightChange();
        const previews = options.inputBehavior === "autocomplete" && !options.multiple;
        state.preview = previews && inner(box).event.keypress ? highlightedItem?.label : undefined;
      },
      onSelect({ itemValue }) {
        const isNew = itemValue === state.created?.value;
        if (isNew) box.emit("create", { value: itemValue });
        if (isNew || !keepsQuery(box)) setQuery(box, undefined);
      },
      onValueChange: () => queueMicrotask(() => box.repaint()),
      onOpenChange({ open, reason }) {
        if (open) paging(box).forget();
        else leave(box, reason === "escape-key");
      },
    };
  },

  item: choiceOf,
  itemKey: (api, item, box) =>
    `${api.value.includes(item.value)} ${api.highlightedValue === item.value} ${isFiltered(item, box)}`,
  repeat: { chips: (api) => api.value.map((value, index) => ({ value, index })) },
  parts: {
    ...groupParts,
    item: (api, item, box) => ({
      ...api.getItemProps(choiceOf(item)),
      hidden: isFiltered(item, box),
    }),
    control: (api, _item, box) => ({ ...api.getControlProps(), "data-loading": isLoading(box) }),
    content: (api, _item, box) => ({
      ...api.getContentProps(),
      "aria-busy": isLoading(box) || undefined,
      "aria-label": box.options["aria-label"],
      onScroll: () => paging(box).check(),
    }),
    input: inputProps,
    create: (api, _item, { state: { created }, options }) =>
      created
        ? {
            ...api.getItemProps({ item: created }),
            hidden: false,
            children: (options.createLabel ?? "Create “%{query}”").replace(
              "%{query}",
              () => created.value,
            ),
          }
        : { hidden: true },
    empty: (api, _item, box) => ({
      hidden: !api.open || api.collection.size > 0 || isLoading(box) || box.options.freeText,
    }),
    loading: (api, _item, box) => ({
      hidden: !api.open || api.collection.size > 0 || !isLoading(box),
    }),
    more: (api, _item, box) => ({ hidden: !api.open || !paging(box).hasMore }),
    chip: () => ({}),
    "chip-text": (_api, { value }, { state }) => ({ children: state.labels?.get(value) ?? value }),
    "chip-delete-trigger": (api, { value }, box) => ({
      disabled: api.disabled,
      "aria-label": (box.options.removeLabel ?? "Remove %{label}").replace(
        "%{label}",
        () => box.state.labels?.get(value) ?? value,
      ),
      onPointerDown: (event: Event) => event.preventDefault(),
      onClick: () => remove(api, value, box),
    }),
  },

  events: { "value-changed": (details, { options }) => valuePayload(details, options.multiple) },
  formValue: (api, { options }) => submitted(api.value, options.multiple),

  // Zag drops the highlight on a key that changes no match, and a frame after opening moves it to
  // the chosen item, even one that is filtered out. Enter would then lose the query.
  painted(api, box) {
    const { collection, highlightedValue: value } = api;
    const isLost = value ? !collection.has(value) : inner(box).computed("autoHighlight");
    if (isLost && api.open && box.state.query && collection.firstValue && !box.options.freeText)
      api.setHighlightValue(collection.firstValue);
    if (!isSearching(box)) showResults(box.part("content"), box.state.query ?? "");
    drawLongList(box);
    if (api.open) paging(box).check();
  },

  wantsEscape: (api, { state }) => !api.open && state.query !== undefined,
  replaced: (box) => setQuery(box, undefined),
  setup:
    ({ state }) =>
    () => {
      clearTimeout(state.search);
      state.paging?.stop();
      state.rows?.stop();
    },
  // A search that was on its way will get no reply, even if it was for no query.
  reconnected(box) {
    box.state.paging?.stop();
    if (box.state.query || box.state.search) search(box);
    box.repaint();
  },
  eager: ({ el, options, values }) =>
    (options.multiple && values.value.length > 0) || el.querySelector(LONG_LIST),
  asleep: (box) => ({ input: { value: text(box) } }),
});
