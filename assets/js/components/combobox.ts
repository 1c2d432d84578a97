import {
  type Api,
  collection,
  connect,
  machine,
  type Service,
  type Props as ZagProps,
} from "@zag-js/combobox";
import { isApple } from "@zag-js/dom-query";
import { type Context, defineComponent, extras, type Shape, toList } from "salad_ui";
import {
  type Choice,
  choiceCalled,
  choiceOf,
  type Filtering,
  findLabel,
  groupParts,
  isFiltered,
  offeredValues,
  readChoices,
  submitted,
  valuePayload,
} from "../shared/choices";
import { type Drawing, LONG_LIST } from "../shared/long-list";
import { positioning } from "../shared/popup";
import type { Options } from "../shared/shapes";
import { type Translated, t } from "../shared/text";
import { internalsOf, type Override, override, type PropReader } from "../shared/zag";
import { Paging } from "./combobox/paging";

interface Own {
  /** The labels of values that no item in the markup has. */
  labels?: Record<string, string>;
  creatable?: boolean;
  /** What is typed is the value, and the items are suggestions. */
  freeText?: boolean;
  loading?: boolean;
  debounce?: number;
  /** A number is the least count of characters that opens the list. */
  openOnChange?: boolean | number;
  createLabel?: string;
  removeLabel?: string;
}

interface Data extends Shape {
  options: Options<ZagProps, Own>;
  values: { value: string[]; open: boolean };
  state: Filtering &
    Drawing & {
      /** What the user has typed. Without it, the input shows the chosen label. */
      query?: string;
      /** The label that the arrow keys have reached, which `autocomplete` shows instead. */
      preview?: string;
      labels?: Map<string, string | undefined>;
      /** The value, as JSON, when the props were last read. */
      chosen?: string;
      /** The choice that would create what was typed. */
      created?: Choice;
      /** The timer of a search. It stays set until the server has answered. */
      search?: number;
      paging?: Paging;
    };
}

interface ExtraProps extends Translated {
  inputEl(): HTMLElement | undefined;
  freeText?: boolean;
  isPaged: boolean;
}

type Box = Context<Api, Data>;

const inner = internalsOf<Service>;

/** The chosen labels, which are remembered, since a search may take their options away. */
function labels(box: Box): string[] {
  const { state, options, values } = box;
  const known = state.labels;
  const labelOf = (value: string) =>
    findLabel(box, value) ?? options.labels?.[value] ?? known?.get(value);
  state.labels = new Map(values.value.map((value) => [value, labelOf(value)]));
  return values.value.map((value) => state.labels?.get(value) ?? value);
}

function text(box: Box): string {
  const { state, options, values } = box;
  if (state.query !== undefined || options.multiple) return state.query ?? "";
  return (options.freeText ? values.value : labels(box))[0] ?? "";
}

const isSearching = ({ state, options }: Box): boolean => !!(state.search || options.loading);

function paging(box: Box): Paging {
  const query = () => (box.api.open && !isSearching(box) ? (box.state.query ?? "") : undefined);
  box.state.paging ??= new Paging(box, query);
  return box.state.paging;
}

const isLoading = (box: Box): boolean => isSearching(box) || paging(box).isLoading;

const keepsQuery = ({ options }: Box): boolean =>
  !!options.multiple && options.selectionBehavior === "preserve";

const isQueryTheValue = ({ options, state, values }: Box): boolean =>
  !!options.freeText && state.query === (values.value[0] ?? "");

/** Among suggestions, Enter must keep what is typed, unless the user has moved to one. */
const behaviorOf = ({ inputBehavior = "autohighlight", freeText }: Data["options"]) =>
  freeText && inputBehavior === "autohighlight" ? "none" : inputBehavior;

/** If the server searches, asks it once the typing pauses. */
function search(box: Box): void {
  const { state, options } = box;
  if (!box.isMapped("search")) return;

  clearTimeout(state.search);
  const timer = setTimeout(async () => {
    await box.emit("search", { query: state.query ?? "" });
    if (state.search !== timer) return;
    state.search = undefined;
    box.repaint();
  }, options.debounce ?? 200);
  state.search = timer;
}

function setQuery(box: Box, query: string | undefined): void {
  const { state } = box;
  const isNew = (query ?? "") !== (state.query ?? "");
  state.query = query;
  state.preview = undefined;
  if (!isNew) return;
  paging(box).forget();
  search(box);
}

/** Ends the typing. An input that the user has emptied clears the value; any other text is dropped. */
function leave(box: Box, isCancelled: boolean): void {
  if (box.state.query === "" && !box.options.multiple && !isCancelled) box.api.setValue([]);
  setQuery(box, undefined);
  queueMicrotask(() => box.repaint());
}

/** Options that come from a search are only some of the choices, so any value may be right there. */
function offered(values: string[], root: HTMLElement, options: Own): string[] {
  const searches = /"(search|load-more|input[-_]?value[-_]?changed?)"/i.test(
    root.dataset.eventMappings ?? "",
  );
  if (options.creatable || options.freeText || searches) return values;
  const listed = new Set(offeredValues(values, root));
  return values.filter((value) => listed.has(value) || Object.hasOwn(options.labels ?? {}, value));
}

/** Whether text has come from the browser's autofill, and names a choice. That is then picked. */
function autofills(event: Event, box: Box): boolean {
  const input = event.target as HTMLInputElement;
  const { inputType = "insertReplacementText" } = event as InputEvent;
  const isFilled = inputType === "insertReplacementText" && input.autocomplete !== "off";
  const choice = isFilled && !box.options.freeText && choiceCalled(input.value, box);
  if (choice) box.api.setValue([choice.value]);
  return !!choice;
}

/** Case does not make another word, but an accent does: "si" is not "sí". */
const plain = (text: string) => text.normalize("NFKC").toLowerCase();

/** The choice that would create what was typed, if there is none like it. */
function creation({ state, options, values }: Box, choices: Choice[]): Choice[] {
  const value = options.creatable && state.query?.trim();
  if (!value || values.value.includes(value)) return [];
  const exists = choices.some(
    (choice) => choice.value === value || plain(choice.label) === plain(value),
  );
  return exists ? [] : [{ value, label: value, disabled: false }];
}

function remove(api: Api, value: string | undefined, { options }: Box): void {
  if (value !== undefined && !api.disabled && !options.readonly) api.clearValue(value);
}

/** Zag would put the caret at the end a frame later, and so undo a click or a selection. */
const focusInput: Override<PropReader<ExtraProps>> = ({ prop }, zag) =>
  prop("inputEl")() === document.activeElement || zag();

export default defineComponent({
  name: "combobox",
  machine: override<typeof machine, ExtraProps>(machine, {
    // Zag would highlight the value as the list opens, though free text is no item.
    computed: { hasSelectedItems: ({ prop }, zag) => !prop("freeText") && zag() },
    actions: {
      highlightFirstSelectedItem: ({ prop }, zag) => prop("freeText") || zag(),
      // More options must not take the user back to the highlight.
      scrollToHighlightedItem: ({ prop }, zag) => prop("isPaged") || zag(),
      // The input's `value` prop does these, without moving the caret or breaking a composition.
      syncInputValue() {},
      autofillInputValue() {},
      setInitialFocus: focusInput,
      setFinalFocus: focusInput,
      // For VoiceOver, Zag says in English that an option is chosen.
      announceHighlightedItem({ context, prop, refs }, zag) {
        const value = context.get("highlightedValue") ?? "";
        const label = context.get("value").includes(value) && prop("collection").stringify(value);
        if (!label || !isApple()) return zag();
        const text = t({ translated: prop("translated") }, "%{label}, selected", { label });
        return refs.get("liveRegion")?.announce(text);
      },
    },
  }),
  connect,
  types: {} as Data,
  // A long list takes too long to wake.
  dozes: (_api, { state }) => !state.rows && !state.search,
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
    const isPaged = box.isMapped("load-more") || paging(box).isLoading;
    return {
      isPaged,
      scrollToIndexFn: state.rows?.reveal ?? (isPaged ? paging(box).reveal : undefined),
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
    input(api, _item, box) {
      const props = api.getInputProps();
      const { state, options } = box;
      // `open-on-change` can keep the list closed over a query, which no closing will then drop.
      const isUnlisted = !api.open && state.query !== undefined;
      return {
        ...props,
        value: state.preview ?? api.inputValue,
        "aria-expanded": api.open && (!options.freeText || api.collection.size > 0),
        autoComplete: options.autocomplete ?? "off",
        onChange(event: Event) {
          state.preview = undefined;
          if (!autofills(event, box)) props.onChange?.(event as never);
        },
        // The label is not text to edit: what is typed over it starts a new search.
        onClick(event: MouseEvent) {
          const input = event.target as HTMLInputElement;
          const isCaret = input.selectionStart === input.selectionEnd;
          if (state.query === undefined && !api.open && isCaret && !options.freeText)
            input.select();
          props.onClick?.(event as never);
        },
        onBlur(event: FocusEvent) {
          props.onBlur?.(event as never);
          if (isUnlisted && event.target !== document.activeElement) leave(box, false);
        },
        onKeyDown(event: KeyboardEvent) {
          if (isUnlisted && /^(Enter|Escape)$/.test(event.key) && !event.isComposing) {
            if (!options.alwaysSubmitOnEnter && !options.freeText) event.preventDefault();
            leave(box, event.key === "Escape");
          }
          if (event.key === "Backspace" && api.multiple && !api.inputValue)
            remove(api, api.value.at(-1), box);
          // While a search is under way, Enter would pick a result of the query before.
          const picks = api.open && (!options.freeText || api.highlightedValue);
          if (event.key === "Enter" && picks && state.search) event.preventDefault();
          // The end of what has come so far is no place to wrap around.
          const isLast = api.open && api.highlightedValue === api.collection.lastValue;
          if (event.key === "ArrowDown" && isLast && paging(box).hasMore) event.preventDefault();
          const movesCaret = options.freeText && /^(Home|End)$/.test(event.key);
          if (!movesCaret) props.onKeyDown?.(event as never);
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
    extras.drawRows?.(box);
    if (api.open) paging(box).check();
  },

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
