import {
  type Api,
  connect,
  machine,
  type Service,
  type Props as ZagProps,
} from "@zag-js/tags-input";
import { type Context, defineComponent, type Shape, toList } from "salad_ui";
import { fill, t, tPlural } from "../shared/text/translate";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Own {
  /** What a whole tag must match. */
  pattern?: string;
  delimiter?: string;
  removeLabel?: string;
  editLabel?: string;
  removedText?: string;
}

interface Data extends Shape {
  options: Options<ZagProps, Own>;
  values: { value: string[] };
  /** `isRefused` tells that the input holds tags that could not be added. */
  state: {
    isRefused?: boolean;
    /** A script has written the text in the input. */
    isFilled?: boolean;
  };
}

interface ExtraProps {
  inputEl(): HTMLElement | undefined;
}

const inner = internalsOf<Service>;

/** Why a tag may not join the others, if it may not. */
function objection(tag: string, others: string[], options: Data["options"]): string | undefined {
  if (others.length >= (options.max ?? Infinity) && !options.allowOverflow) return "rangeOverflow";
  const fits = !options.pattern || new RegExp(`^(?:${options.pattern})$`, "u").test(tag);
  return fits && tag.length <= (options.maxLength ?? Infinity) ? undefined : "invalidTag";
}

/** Cells from a spreadsheet are whole tags, commas and all. Other text splits at the delimiter. */
function split(text: string, { delimiter = "," }: Own): string[] {
  if (!/[\t\r\n]/.test(text)) return delimiter ? text.split(delimiter) : [text];
  const cells = text.match(/"(?:[^"]|"")*"(?=[\t\r\n]|$)|[^\t\r\n]+/g) ?? [];
  return cells.map((cell) =>
    /^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell,
  );
}

/** Adds what can be added. What cannot stays in the input, and the hint shows. */
function add(texts: string[], tags: Context<Api, Data>): void {
  const { api, options, state } = tags;
  const value = [...tags.values.value];
  const refused: string[] = [];
  for (const tag of texts.map((text) => text.trim().replace(/\s+/g, " "))) {
    if (!tag || (value.includes(tag) && !options.allowDuplicates)) continue;
    const reason = objection(tag, value, options);
    (reason ? refused : value).push(tag);
    if (reason) tags.emit("value-invalid", { reason, value: tag });
  }
  state.isRefused = refused.length > 0;
  const added = value.slice(tags.values.value.length);
  // Zag announces what it finds in its log.
  if (added.length)
    inner(tags).refs.set("log", { prev: null, current: { type: "paste", values: added } });
  api.setValue(value);
  const rest = refused.join(`${options.delimiter ?? ","} `);
  api.setInputValue(rest);
  // Zag writes only a change, and sees none if a text comes and goes in one step.
  Object.assign(tags.part("input") ?? {}, { value: rest });
  queueMicrotask(() => tags.repaint());
}

/** Does for text that was filled in what leaving the input does for typed text. */
function finishFill(text: string, tags: Context<Api, Data>): void {
  const { api, options, state } = tags;
  state.isFilled = false;
  if ((options.blurBehavior ?? "add") === "add") add(split(text, options), tags);
  else api.setInputValue(text);
}

export default defineComponent({
  name: "tags-input",
  // Zag does these a frame later, and would wipe what a fast typist has begun of the next tag.
  machine: override<typeof machine, ExtraProps>(machine, {
    actions: {
      raiseInsertTagEvent: ({ prop, context }) =>
        prop("validate")?.({ inputValue: context.get("inputValue"), value: context.get("value") }),
      clearInputValue: ({ context }) => context.set("inputValue", ""),
      focusInput: ({ prop }) => prop("inputEl")()?.focus(),
    },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: (api, { options }) => !api.inputValue && !options.defaultInputValue,
  owns: { value: { parse: toList } },

  props: (options, tags) => ({
    // An id with a tag's text in it could hold spaces.
    ids: { item: ({ index }) => `${tags.el.id}-tag-${index}` },
    inputEl: () => tags.part("input"),
    blurBehavior: options.blurBehavior ?? "add",
    validate({ inputValue }) {
      add([inputValue], tags);
      return false;
    },
    translations: {
      deleteTagTriggerLabel: (tag) => fill(options.removeLabel ?? "Remove %{tag}", { tag }),
      tagEdited: (tag) => fill(options.editLabel ?? "Edit %{tag}", { tag }),
      tagsPasted: ({ length }) =>
        tPlural(options, "Added %{count} tag", "Added %{count} tags", length),
      noTagsSelected: t(options, "No tags selected"),
      tagSelected: (tag) => tag,
      tagUpdated: (tag) => tag,
      tagDeleted: (tag) => fill(options.removedText ?? "Removed %{tag}", { tag }),
    },
  }),

  repeat: { tags: (api) => api.value.map((value, index) => ({ value, index })) },
  parts: {
    "item-text": (api, item) => ({ ...api.getItemTextProps(item), children: item.value }),
    "item-input"(api, item, { options }) {
      const props = api.getItemInputProps(item);
      return {
        ...props,
        onKeyDown(event: KeyboardEvent) {
          const tag = (event.target as HTMLInputElement).value.trim();
          if (event.key === "Enter" && tag && objection(tag, [], options)) event.preventDefault();
          props.onKeyDown?.(event as never);
        },
      };
    },
    input(api, _item, tags) {
      const props = api.getInputProps();
      const { options, state } = tags;
      return {
        ...props,
        maxLength: undefined,
        autoComplete: options.autocomplete ?? "off",
        "aria-invalid": options.invalid || state.isRefused || undefined,
        onInput(event: InputEvent) {
          const { value } = event.target as HTMLInputElement;
          const texts = event.isComposing ? [value] : split(value, options);
          state.isRefused = false;
          // Autofill writes to a box that has no focus to lose.
          if (event.target !== document.activeElement) return finishFill(value, tags);
          state.isFilled = !event.isTrusted;
          inner(tags).send({ type: "TYPE", value });
          if (texts.length > 1 && event.inputType !== "insertFromPaste" && event.data)
            add(texts, tags);
        },
        // A script has come and gone before Zag begins to watch for the focus leaving.
        onBlur: ({ target }: Event) =>
          state.isFilled && finishFill((target as HTMLInputElement).value, tags),
        onPaste(event: ClipboardEvent) {
          const texts = split(event.clipboardData?.getData("text/plain") ?? "", options);
          if (texts.length < 2 || options.addOnPaste === false) return;
          event.preventDefault();
          add([api.inputValue, ...texts], tags);
        },
        onKeyDown(event: KeyboardEvent) {
          // With nothing to add or edit, Enter submits the form.
          const isIdle = !api.inputValue && inner(tags).state.matches("focused:input");
          if (event.key !== "Enter" || !isIdle) props.onKeyDown?.(event as never);
        },
      };
    },
    hint: (_api, _item, { state }) => ({ hidden: !state.isRefused }),
  },

  commands: {
    addValue: (_api, { value }, tags) => add(toList(value), tags),
    setValueAtIndex: (api, { index, value }) => api.setValueAtIndex(index, String(value)),
  },
  wantsEscape: (_api, tags) => inner(tags).state.matches("navigating:tag", "editing:tag"),
  formValue: (api) => api.value,
  replaced({ state, api }) {
    state.isRefused = false;
    if (api.inputValue) api.clearInputValue();
  },

  // Patches do not reach the tags, so only a running machine can follow the server.
  eager: ({ values, el, options }) =>
    options.defaultInputValue || values.value.length > 0 || !!el.querySelector("[data-part=item]"),
});
