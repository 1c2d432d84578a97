import { collection, connect, machine } from "@zag-js/select";
import { type Context, defineComponent, type Props, toList } from "salad_ui";
import { choiceOf, findLabel, groupParts, readChoices, valuePayload } from "../shared/choices";
import { positioning } from "../shared/popup";

/** What the compound form's parts cannot know on the server, asleep or awake. */
function face(select: Context<unknown>): Record<"trigger" | "value-text", Props> {
  const { el, options, values } = select;
  const labels = values.value.map((value: string) => findLabel(select, value) ?? value);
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

export default defineComponent({
  name: "select",
  machine,
  connect,
  owns: { value: { parse: toList }, open: {} },

  props: (options, select) => ({
    collection: collection({ items: readChoices(select) }),
    positioning: positioning(select, { placement: "bottom-start", gutter: 4 }),
    readOnly: options.readOnly ?? options.readonly,
    // A stream row that is sent again brings a new list, and so a new machine.
    defaultHighlightedValue:
      select.api.highlightedValue ??
      options.defaultHighlightedValue ??
      (select.values.open ? select.values.value[0] : null),
  }),

  item: choiceOf,
  itemKey: (api, { value }) => `${api.value.includes(value)} ${api.highlightedValue === value}`,
  parts: {
    ...groupParts,
    trigger: (api, _item, select) => ({ ...api.getTriggerProps(), ...face(select).trigger }),
    "value-text": (api, _item, select) => ({
      ...api.getValueTextProps(),
      ...face(select)["value-text"],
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
  formValue: (api, { options }) => (options.multiple ? api.value : (api.value[0] ?? "")),

  // Zag moves the focus only into a list that was closed before.
  setup(select) {
    if (select.options.defaultOpen) select.part("content")?.focus({ preventScroll: true });
  },
  eager: ({ options }) => options.disabled,
  asleep: face,
});
