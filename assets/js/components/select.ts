import { collection, connect, machine, type Props as ZagProps } from "@zag-js/select";
import { callAll } from "@zag-js/utils";
import { type Context, defineComponent, type Props, type Shape, toList } from "salad_ui";
import {
  allChoices,
  type Choice,
  choiceOf,
  chosenValues,
  findLabel,
  groupLabelProps,
  groupProps,
  submitted,
  valuePayload,
} from "../shared/lists/choices";
import { followingHighlight, type Highlighting } from "../shared/lists/highlight";
import { drawLongList, LONG_LIST } from "../shared/lists/long-list";
import { leaveFocusOnButtons, positioning } from "../shared/overlays/popup";
import type { Options } from "../shared/types";

interface Data extends Shape {
  options: Options<
    ZagProps,
    { placeholder?: string; describedby?: string; chosenLabels?: Record<string, string> }
  >;
  values: { value: string[]; open: boolean };
  state: Highlighting;
}

/** What the compound form's parts cannot know on the server, asleep or awake. */
function face(select: Context<unknown, Data>): Record<"trigger" | "value-text", Props> {
  const { el, options, values } = select;
  const labels = values.value.map(
    (value) => findLabel(select, value) ?? options.chosenLabels?.[value] ?? value,
  );
  const text = el.querySelector<HTMLElement>("[data-part=value-text]");
  const placeholder = text?.dataset.placeholder ?? options.placeholder ?? "";
  const label = el.querySelector("[data-part=label]")?.id;
  return {
    trigger: {
      "aria-labelledby": label || undefined,
      "aria-label": label ? undefined : (options["aria-label"] ?? placeholder),
      "aria-describedby": options.describedby,
      "aria-invalid": !!options.invalid,
      "aria-required": options.required,
      "data-placeholder-shown": !labels.length,
    },
    "value-text": { children: labels.join(", ") || placeholder },
  };
}

/** Gives the native select that autofill sees the same choices, and the same value. */
function mirror(native: HTMLSelectElement, choices: Choice[], value = ""): void {
  const wanted = [{ value: "", label: "" }, ...choices.filter(({ disabled }) => !disabled)];
  const isSame = (option: HTMLOptionElement, index: number) =>
    option.value === wanted[index]?.value && option.text === wanted[index]?.label;
  if (native.length !== wanted.length || ![...native.options].every(isSame)) {
    native.replaceChildren(...wanted.map((choice) => new Option(choice.label, choice.value)));
  }
  native.value = value;
}

export default defineComponent({
  name: "select",
  machine,
  connect,
  types: {} as Data,
  // A long list takes too long to wake.
  restsAfterUse: (_api, { state }) => !state.rows,
  owns: { value: chosenValues, open: {} },

  props: (options, select) => ({
    collection: collection({ items: allChoices(select) }),
    ...followingHighlight(select),
    positioning: positioning(select, { placement: "bottom-start", gutter: 4 }),
    // Zag highlights the chosen item as the list opens, so not in a list that starts open.
    defaultHighlightedValue:
      options.defaultHighlightedValue ?? (select.values.open ? select.values.value[0] : null),
  }),

  item: choiceOf,
  itemKey: (api, { value }) => `${api.value.includes(value)} ${api.highlightedValue === value}`,
  parts: {
    "item-group": groupProps,
    "item-group-label": groupLabelProps,
    trigger: (api, _item, select) => ({ ...api.getTriggerProps(), ...face(select).trigger }),
    "value-text": (api, _item, select) => ({
      ...api.getValueTextProps(),
      ...face(select)["value-text"],
    }),
    "clear-trigger"(api, _item, select) {
      const props = api.getClearTriggerProps();
      return {
        ...props,
        // The button is about to be hidden, and Zag would pick the focus up only a frame later.
        onClick(event: MouseEvent) {
          select.part("trigger")?.focus({ preventScroll: true });
          props.onClick?.(event as never);
        },
      };
    },
    // Browsers fill in only native elements.
    autofill: (api, { el }, select) => ({
      disabled: api.disabled || select.options.readonly,
      onInput: () => api.setValue(toList((el as HTMLSelectElement).value)),
    }),
    content(api, _item, select) {
      const { "aria-labelledby": labelledby, "aria-label": label } = face(select).trigger;
      return { ...api.getContentProps(), "aria-labelledby": labelledby, "aria-label": label };
    },
  },

  events: { "value-changed": (details, { options }) => valuePayload(details, options.multiple) },
  commands: {
    select: (api, { value }) =>
      value == null ? api.setOpen(false) : api.selectValue(String(value)),
  },
  formValue: (api, { options }) => submitted(api.value, options.multiple),

  painted(api, select) {
    if (api.disabled && api.open) api.setOpen(false);
    drawLongList(select);
    const native = select.part("autofill") as HTMLSelectElement | undefined;
    if (native) mirror(native, api.collection.items as Choice[], api.value[0]);
  },

  setup(select) {
    // Zag moves the focus only into a list that was closed before.
    if (select.options.defaultOpen) select.part("content")?.focus({ preventScroll: true });
    return callAll(leaveFocusOnButtons(select), () => select.state.rows?.stop());
  },
  eager: ({ el, options }) =>
    options.disabled || el.querySelector(`[data-part=autofill],${LONG_LIST}`),
  asleep: face,
});
