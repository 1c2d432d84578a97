import { type Api, collection, connect, machine } from "@zag-js/combobox";
import { type Context, defineComponent, toList } from "salad_ui";
import {
  type Choice,
  choiceOf,
  findLabel,
  groupParts,
  isFiltered,
  readChoices,
  valuePayload,
} from "../shared/choices";
import { fold } from "../shared/locale";
import { override } from "../shared/machines";
import { positioning } from "../shared/popup";

// `state.query` is what the user has typed. Without one, the input shows the chosen label.

/** The chosen labels, which are remembered, since a search may take their options away. */
function labels(box: Context<unknown>): string[] {
  const { state, options, values } = box;
  const known: Map<string, string> = state.labels ?? new Map();
  const labelOf = (value: string) =>
    findLabel(box, value) ?? options.labels?.[value] ?? known.get(value);
  state.labels = new Map(values.value.map((value: string) => [value, labelOf(value)]));
  return values.value.map((value: string) => state.labels.get(value) ?? value);
}

const text = (box: Context<unknown>): string =>
  box.state.query ?? (box.options.multiple ? "" : (labels(box)[0] ?? ""));

const isLoading = ({ state, options }: Context<unknown>): boolean =>
  !!(state.search || options.loading);

/** Sets the query. If the server searches, it is asked once the typing pauses. */
function setQuery(box: Context<unknown>, query: string | undefined): void {
  const { state, options } = box;
  const isNew = (query ?? "") !== (state.query ?? "");
  state.query = query;
  if (!isNew || !box.isMapped("search")) return;

  clearTimeout(state.search);
  const search = setTimeout(async () => {
    await box.emit("search", { query: query ?? "" });
    if (state.search !== search) return;
    state.search = undefined;
    box.repaint();
  }, options.debounce ?? 200);
  state.search = search;
}

/** The choice that would create what was typed, if there is none like it. */
function creation({ state, options, values }: Context<unknown>, choices: Choice[]): Choice[] {
  const value = options.creatable && state.query?.trim();
  if (!value || values.value.includes(value)) return [];
  const exists = choices.some(
    (choice) => choice.value === value || fold(choice.label) === fold(value),
  );
  return exists ? [] : [{ value, label: value, disabled: false }];
}

function remove(api: Api, value: string | undefined, { options }: Context<unknown>): void {
  if (value !== undefined && !api.disabled && !options.readonly) api.clearValue(value);
}

export default defineComponent({
  name: "combobox",
  // The input's `value` prop does this, without moving the caret or breaking a composition.
  machine: override(machine, { actions: { syncInputValue() {} } }),
  connect,
  owns: { value: { parse: toList }, open: {} },

  props(options, box) {
    const { state, values } = box;
    const chosen = JSON.stringify(values.value);
    if (chosen !== state.chosen) setQuery(box, undefined);
    state.chosen = chosen;

    labels(box);
    const choices = readChoices(box, box.isMapped("search") ? "" : state.query);
    [state.created] = creation(box, choices);
    return {
      collection: collection({ items: state.created ? [...choices, state.created] : choices }),
      positioning: positioning(box, { placement: "bottom-start", gutter: 4 }),
      readOnly: options.readOnly ?? options.readonly,
      required: false,
      inputBehavior: options.inputBehavior ?? "autohighlight",
      openOnClick: options.openOnClick ?? true,
      selectionBehavior: "preserve" as const,
      inputValue: text(box),
      onInputValueChange({ inputValue }) {
        setQuery(box, inputValue);
        box.repaint();
      },
      onSelect({ itemValue }) {
        if (itemValue === state.created?.value) box.emit("create", { value: itemValue });
        setQuery(box, undefined);
      },
      onValueChange: () => queueMicrotask(() => box.repaint()),
      onOpenChange({ open, reason }) {
        if (open) return;
        // Text that was deleted, and left so, unchooses. Any other that matched nothing goes.
        if (state.query === "" && !options.multiple && reason !== "escape-key")
          box.api.setValue([]);
        setQuery(box, undefined);
        queueMicrotask(() => box.repaint());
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
    }),
    input(api, _item, box) {
      const props = api.getInputProps();
      return {
        ...props,
        value: api.inputValue,
        onKeyDown(event: KeyboardEvent) {
          if (event.key === "Backspace" && api.multiple && !api.inputValue)
            remove(api, api.value.at(-1), box);
          // What is highlighted belongs to an older query.
          if (event.key === "Enter" && api.open && box.state.search) event.preventDefault();
          props.onKeyDown?.(event as never);
        },
      };
    },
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
      hidden: !api.open || api.collection.size > 0 || isLoading(box),
    }),
    loading: (api, _item, box) => ({
      hidden: !api.open || api.collection.size > 0 || !isLoading(box),
    }),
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
  formValue: (api, { options }) => (options.multiple ? api.value : (api.value[0] ?? "")),

  setup:
    ({ state }) =>
    () =>
      clearTimeout(state.search),
  eager: ({ options, values }) => options.multiple && values.value.length > 0,
  asleep: (box) => ({ input: { value: text(box) } }),
});
