import { getDayOfWeek, getLocalTimeZone } from "@internationalized/date";
import {
  type Api,
  connect,
  type DateValue,
  machine,
  type Service,
  type Props as ZagProps,
} from "@zag-js/date-picker";
import { type Context, defineComponent, type Shape, toList } from "salad_ui";
import { localeOf } from "../shared/locale";
import { leaveFocusOnButtons, positioning } from "../shared/popup";
import { hintProps, type Refusal, setValidity } from "../shared/refusals";
import type { Options } from "../shared/shapes";
import { dropDrafts, refusalsOf, type Typing, typedInput } from "../shared/typed";
import { internalsOf, override } from "../shared/zag";
import { type CalendarState, calendarParts, calendarRepeat } from "./date-picker/calendar";
import { isoDate, readDate, showDate } from "./date-picker/dates";
import { dayOf, moveToDay } from "./date-picker/datetimes";

interface Own {
  /** ISO 8601 dates. */
  min?: string;
  max?: string;
  defaultFocusedValue?: string;
  unavailable?: string[];
  /** Monday is 1. */
  unavailableWeekdays?: number[];
  weekLabel?: string;
}

type Settings = Options<ZagProps, Own>;

interface Data extends Shape {
  options: Settings;
  values: { value: Days; open: boolean };
  state: Typing &
    CalendarState & {
      /** Whether the focus is in the control. */
      isInUse?: boolean;
      /** The server's latest texts, whose times of day go with the days that the user picks. */
      models?: string[];
      /** The zone that the value's days were last worked out in. */
      timeZone?: string;
    };
}

type Picker = Context<Api, Data>;

/** An end of a range keeps its place while the other is missing. */
type Days = (DateValue | undefined)[];

const inner = internalsOf<Service>;

const isSingle = ({ selectionMode = "single" }: Settings) => selectionMode === "single";
const isRange = (options: Settings) => options.selectionMode === "range";

const toTexts = (raw: unknown) => [raw ?? []].flat().map((text) => String(text ?? ""));
const toIso = (days: Days) => toList(days);
const isSame = (a: Days, b: Days) => String(a) === String(b);
const inOrder = (days: Days) => days.filter((day) => !!day).sort((a, b) => a.compare(b));

function toDays(raw: unknown, options: Settings): Days {
  const days = toTexts(raw).map((text) => dayOf(text, options.timeZone));
  return isRange(options) && !days[0] && days[1] ? days : days.filter(Boolean);
}

function isUnavailable(
  date: DateValue,
  { unavailable = [], unavailableWeekdays = [] }: Settings,
): boolean {
  return (
    unavailable.includes(String(date)) ||
    unavailableWeekdays.includes(getDayOfWeek(date, "en-US", "mon") + 1)
  );
}

function refusalOf(date: DateValue | undefined, options: Settings): Refusal | undefined {
  const [min, max] = [isoDate(options.min), isoDate(options.max)];
  const locale = localeOf(options);
  if (!date) return { cause: "unreadable" };
  if (min && date.compare(min) < 0) return { cause: "min", limit: showDate(min, locale) };
  if (max && date.compare(max) > 0) return { cause: "max", limit: showDate(max, locale) };
  return isUnavailable(date, options) ? { cause: "unavailable" } : undefined;
}

const isUntouched = (picker: Picker) =>
  isSame(picker.values.value, toDays(picker.given("value"), picker.options));

const isHalfRange = (picker: Picker) =>
  isRange(picker.options) && toIso(picker.values.value).length === 1 && !isUntouched(picker);

/** What is wrong with each box. Half a range is the fault of the empty one. */
function faultsOf(picker: Picker): (Refusal | undefined)[] {
  const refusals = refusalsOf(picker);
  if (refusals.some(Boolean) || !isHalfRange(picker)) return refusals;
  return [0, 1].map((index) => (picker.values.value[index] ? undefined : { cause: "incomplete" }));
}

/** Half a range shows as a fault only once the user is no longer at it. */
const shownFaults = (api: Api, picker: Picker) =>
  picker.state.isInUse || (api.open && !api.inline) ? refusalsOf(picker) : faultsOf(picker);

const daysIn = ({ values, options }: Picker, index: number): Days =>
  isRange(options) ? [values.value[index]] : values.value;

const shown = (picker: Picker, index: number) =>
  daysIn(picker, index)
    .map((day) => showDate(day, localeOf(picker.options)))
    .join("; ");

/** `api.setValue` would move a day that is out of bounds, and takes no range that lacks its start. */
function setDays(picker: Picker, days: Days): void {
  inner(picker).context.set("value", days as DateValue[]);
}

function commit(picker: Picker, index: number, text: string, locale: string) {
  const { options, values, api } = picker;
  const texts = isSingle(options) || isRange(options) ? [text] : text.split(/[;,]/);
  const read = toList(texts.map((one) => one.trim())).map(
    (one) => (/^\S{10}T\d/.test(one) && dayOf(one, options.timeZone)) || readDate(one, locale),
  );
  const refusal = read.map((day) => refusalOf(day, options)).find(Boolean);
  let days: Days = refusal ? [] : read;

  if (isRange(options)) days = [0, 1].map((end) => (end === index ? days[0] : values.value[end]));
  if (days.every(Boolean)) days = inOrder(days);
  while (days.length && !days.at(-1)) days.pop();
  setDays(picker, days);
  if (days[index]) api.setFocusedValue(days[index]);
  return refusal;
}

/** The days as ISO texts, each with the time of day that the server's had, if it had one. */
function spell(picker: Picker): string[] {
  const { values, options, state } = picker;
  const given = toTexts(picker.given("value"));
  // When the user empties a box, the server sends the empty value back. Keeping its earlier texts
  // lets the next day that is typed have the time that the last one had.
  if (given.some(Boolean)) state.models = given;
  const models = state.models ?? [];
  const byDay = new Map(models.map((text) => [String(dayOf(text, options.timeZone)), text]));

  return values.value.map((day, index) => {
    const model = isRange(options) ? models[index] : byDay.get(String(day));
    return day ? moveToDay(model || models[0] || "", day, options.timeZone) : "";
  });
}

/** In another time zone, the server's moment may fall on another day. */
function followZone(picker: Picker): void {
  const { values, options, state } = picker;
  const before = { ...options, timeZone: state.timeZone };
  state.timeZone = options.timeZone;
  if (before.timeZone === options.timeZone) return;
  if (isSame(values.value, toDays(picker.given("value"), before)))
    values.value = toDays(picker.given("value"), options);
}

export default defineComponent({
  name: "date-picker",
  machine: {
    // The inputs' own props set their text. Zag would write over it, and over refused text too.
    ...override(machine, { actions: { syncInputElement() {}, syncInputValue() {} } }),
    // Zag would move a date that is out of bounds to the nearest bound.
    props: (params) => ({
      ...(machine.props?.(params) as ReturnType<NonNullable<typeof machine.props>>),
      value: inOrder(params.props.value ?? []),
    }),
  } as typeof machine,
  connect,
  types: {} as Data,
  owns: { value: { parse: toDays }, open: {} },
  restartOn: ["inline", "numOfMonths"],

  props(options, picker) {
    followZone(picker);
    return {
      locale: localeOf(options),
      timeZone: options.timeZone ?? getLocalTimeZone(),
      min: isoDate(options.min),
      max: isoDate(options.max),
      defaultFocusedValue: isoDate(options.defaultFocusedValue),
      isDateUnavailable: (date) => isUnavailable(date, options),
      positioning: positioning(picker, { placement: "bottom-start" }),
      required: false,
      // A controlled machine leaves the focus in the calendar that it hides.
      onOpenChange({ open }) {
        if (!open && picker.part("content")?.contains(document.activeElement))
          picker.part("trigger")?.focus();
      },
    };
  },

  repeat: calendarRepeat,
  parts: {
    ...calendarParts,
    root: (api, _item, picker) => ({
      ...api.getRootProps(),
      onFocus() {
        picker.state.isInUse = true;
      },
      onBlur(event: FocusEvent) {
        picker.state.isInUse = picker.el.contains(event.relatedTarget as Node | null);
        if (isHalfRange(picker)) picker.repaint();
      },
    }),
    content: (api) => ({
      ...api.getContentProps(),
      role: api.inline ? "group" : "dialog",
      "aria-roledescription": undefined,
    }),
    trigger: (api) => ({ ...api.getTriggerProps(), "aria-haspopup": "dialog" }),
    input(api, { index }, picker) {
      const typed = typedInput(picker, {
        index,
        value: toIso(daysIn(picker, index)).join(),
        shown: shown(picker, index),
        commit: (text, locale) => commit(picker, index, text, locale),
      });
      return {
        ...api.getInputProps({ index }),
        ...typed,
        "aria-invalid": typed["aria-invalid"] || !!shownFaults(api, picker)[index] || undefined,
        placeholder: picker.options.placeholder,
        onFocus: undefined,
        onKeyDown(event: KeyboardEvent) {
          typed.onKeyDown(event);
          if (event.key === "ArrowDown" && !picker.options.readonly) api.setOpen(true);
        },
      };
    },
    "preset-trigger": (api, { value }) => ({
      ...api.getPresetTriggerProps({ value: inOrder(toDays(value.split("/"), {})) }),
      "aria-label": undefined,
    }),
    hint: (api, _item, picker) => hintProps(picker, shownFaults(api, picker).find(Boolean)),
  },
  painted: (_api, picker) => setValidity(picker, faultsOf(picker)),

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
    setValue: (_api, { value }, picker) => setDays(picker, toDays(value, picker.options)),
    setFocusedValue: (api, { value }, { options }) =>
      api.setFocusedValue(toDays(value, options)[0] ?? api.focusedValue),
  },

  setup: leaveFocusOnButtons,
  formValue(api, picker) {
    const texts = spell(picker);
    if (isSingle(picker.options)) return texts[0] ?? "";
    // Half a range is no value: the last whole one stands while the calendar is open.
    if (isHalfRange(picker)) return api.open ? undefined : [];
    return texts.length && isUntouched(picker) ? toTexts(picker.given("value")) : texts;
  },
  replaced(picker) {
    dropDrafts(picker);
    picker.state.models = undefined;
  },

  eager: ({ options }) => options.inline || isRange(options),
  asleep(picker) {
    followZone(picker);
    return { input: { value: shown(picker, 0) } };
  },
});
