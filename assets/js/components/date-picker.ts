import { getDayOfWeek, getLocalTimeZone } from "@internationalized/date";
import { type Api, connect, type DateValue, machine } from "@zag-js/date-picker";
import { type Context, defineComponent, type Json, toList } from "salad_ui";
import { calendarParts, calendarRepeat } from "../shared/calendar";
import { isoDate, readDate, showDate } from "../shared/dates";
import { localeOf } from "../shared/locale";
import { override } from "../shared/machines";
import { positioning } from "../shared/popup";
import { isUnreadable, setValidity, typedInput } from "../shared/typed";

// Zag moves a value that is out of bounds to the nearest bound. So what shows and what is submitted
// come from `values`, never from the API.

const isSingle = ({ selectionMode = "single" }: Json) => selectionMode === "single";
const isRange = (options: Json) => options.selectionMode === "range";

const toDates = (raw: unknown) => toList(raw).flatMap((text) => isoDate(text) ?? []);
const toIso = (dates: (DateValue | undefined)[]) => toList(dates);

function isUnavailable(
  date: DateValue,
  { unavailable = [], unavailableWeekdays = [] }: Json,
): boolean {
  return (
    unavailable.includes(String(date)) ||
    unavailableWeekdays.includes(getDayOfWeek(date, "en-US", "mon") + 1)
  );
}

function isAllowed(date: DateValue | undefined, options: Json): date is DateValue {
  const { min = "0", max = "9" } = options;
  return !!date && String(date) >= min && String(date) <= max && !isUnavailable(date, options);
}

function shown({ values, options }: Context<unknown>, index: number): string {
  const texts = Array.from(values.value, (date?: DateValue) => showDate(date, localeOf(options)));
  return isRange(options) ? (texts[index] ?? "") : texts.join("; ");
}

function commit(picker: Context<Api>, index: number, text: string): boolean {
  const { options, values, service, api } = picker;
  const texts = isSingle(options) || isRange(options) ? [text] : text.split(/[;,]/);
  const read = texts.filter((one) => one.trim()).map((one) => readDate(one, localeOf(options)));
  const isValid = read.every((date) => isAllowed(date, options));
  let dates = isValid ? read : [];

  if (isRange(options)) dates = Object.assign([...values.value], { [index]: dates[0] });
  if (dates.every(Boolean)) dates.sort((a, b) => (a as DateValue).compare(b as DateValue));
  while (dates.length && !dates.at(-1)) dates.pop();
  service.context.set("value", dates);
  if (dates[index]) api.setFocusedValue(dates[index]);
  return isValid;
}

export default defineComponent({
  name: "date-picker",
  // The inputs' props do these at once.
  machine: override(machine, { actions: { syncInputElement() {}, syncInputValue() {} } }),
  connect,
  owns: { value: { parse: toDates }, open: {} },
  restartOn: ["inline", "numOfMonths"],

  props: (options, picker) => ({
    locale: localeOf(options),
    timeZone: options.timeZone ?? getLocalTimeZone(),
    min: isoDate(options.min),
    max: isoDate(options.max),
    defaultFocusedValue: isoDate(options.defaultFocusedValue),
    isDateUnavailable: (date) => isUnavailable(date, options),
    positioning: positioning(picker, { placement: "bottom-start" }),
    readOnly: options.readOnly ?? options.readonly,
    required: false,
    // A controlled machine leaves the focus in the calendar that it hides.
    onOpenChange({ open }) {
      if (!open && picker.part("content")?.contains(document.activeElement))
        picker.part("trigger")?.focus();
    },
  }),

  repeat: calendarRepeat,
  parts: {
    ...calendarParts,
    content: (api) => ({
      ...api.getContentProps(),
      role: api.inline ? "group" : "dialog",
      "aria-roledescription": undefined,
    }),
    trigger: (api) => ({ ...api.getTriggerProps(), "aria-haspopup": "dialog" }),
    input(api, { index }, picker) {
      const typed = typedInput(picker, index, shown(picker, index), (text) =>
        commit(picker, index, text),
      );
      return {
        ...api.getInputProps({ index }),
        ...typed,
        placeholder: picker.options.placeholder,
        onFocus: undefined,
        onKeyDown(event: KeyboardEvent) {
          typed.onKeyDown(event);
          if (event.key === "ArrowDown" && !picker.options.readonly) api.setOpen(true);
        },
      };
    },
    "preset-trigger": (api, { value }) => ({
      ...api.getPresetTriggerProps({ value: toDates(value.split("/")) }),
      "aria-label": undefined,
    }),
    hint: (_api, _item, picker) => ({ hidden: !isUnreadable(picker) }),
  },
  painted: (_api, picker) => setValidity(picker, !isUnreadable(picker)),

  events: {
    "value-changed": ({ value }, { options }) => ({
      value: isSingle(options) ? (toIso(value)[0] ?? null) : toIso(value),
    }),
    "focus-changed": ({ focusedValue }) => ({ focusedValue: String(focusedValue) }),
    "visible-range-changed": ({ visibleRange: { start, end } }) => ({
      start: String(start),
      end: String(end),
    }),
    "open-changed": ({ open }) => ({ open }),
  },
  commands: {
    setValue: (_api, { value }, { service }) => service.context.set("value", toDates(value)),
    setFocusedValue: (api, { value }) => api.setFocusedValue(toDates(value)[0] ?? api.focusedValue),
  },

  formValue(api, { values, options }) {
    const dates = toIso(values.value);
    if (isSingle(options)) return dates[0] ?? "";
    // Half a range is no value: the last whole one stands while the calendar is open.
    if (!isRange(options) || dates.length !== 1) return dates;
    return api.open ? undefined : [];
  },

  eager: ({ options }) => options.inline || isRange(options),
  asleep: (picker) => ({ input: { value: shown(picker, 0) } }),
});
