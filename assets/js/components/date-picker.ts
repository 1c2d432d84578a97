import { getDayOfWeek, getLocalTimeZone, toCalendarDate } from "@internationalized/date";
import {
  type Api,
  connect,
  type DateValue,
  machine,
  type Service,
  type Props as ZagProps,
} from "@zag-js/date-picker";
import { type Context, defineComponent, type Item, type Props, type Shape, toList } from "salad_ui";
import { dropDrafts, refusalsOf, type Typing, typedInput } from "../shared/inputs/drafts";
import { hintProps, type Refusal, setValidity } from "../shared/inputs/validity";
import { leaveFocusOnButtons, positioning } from "../shared/overlays/popup";
import { localeOf } from "../shared/text/locale";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";
import { type CalendarState, calendarParts, calendarRepeat } from "./date-picker/calendar";
import { isoDate } from "./date-picker/dates";
import { dayOf, moveToDay } from "./date-picker/datetimes";
import {
  beyond,
  dayOrMoment,
  fromIso,
  isMoment,
  limitOf,
  show,
  type Timing,
  toIso,
  withinLimits,
  withTime,
  zoneName,
  zoneOf,
} from "./date-picker/moments";
import { listTimes } from "./date-picker/time-list";
import { read, readList } from "./date-picker/typed-text";

interface Own extends Timing {
  /** ISO 8601 dates. */
  defaultFocusedValue?: string;
  unavailable?: string[];
  /** Monday is 1. */
  unavailableWeekdays?: number[];
  weekLabel?: string;
  timeStep?: number;
  /** Whether each end of the range is a field of its own. Either may then be empty. */
  pair?: boolean;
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
      /** What each end last held, for its time of day. */
      last?: Days;
    };
}

type Picker = Context<Api, Data>;

/** An end of a range keeps its place while the other is missing. */
type Days = (DateValue | undefined)[];

const inner = internalsOf<Service>;

const isSingle = ({ selectionMode = "single" }: Settings) => selectionMode === "single";
const isRange = (options: Settings) => options.selectionMode === "range";

const toTexts = (raw: unknown) => [raw ?? []].flat().map((text) => String(text ?? ""));
const toIsos = (days: Days) => toList(days.map((day) => day && toIso(day)));
const isSame = (a: Days, b: Days) => String(a) === String(b);
const inOrder = (days: Days) => days.filter((day) => !!day).sort((a, b) => a.compare(b));

function toDays(raw: unknown, options: Settings): Days {
  const days = toTexts(raw).map((text) => fromIso(text, options));
  return isRange(options) && !days[0] && days[1] ? days : days.filter(Boolean);
}

function isUnavailable(
  date: DateValue,
  { unavailable = [], unavailableWeekdays = [] }: Settings,
): boolean {
  return (
    unavailable.includes(String(toCalendarDate(date))) ||
    unavailableWeekdays.includes(getDayOfWeek(date, "en-US", "mon") + 1)
  );
}

function refusalOf(date: DateValue | Refusal, options: Settings): Refusal | undefined {
  if ("cause" in date) return date;
  const passed = beyond(date, options);
  if (passed) return { cause: passed.cause, limit: show(passed.limit, options) };
  return isUnavailable(date, options) ? { cause: "unavailable" } : undefined;
}

/** Whether the ends of a range stay where the user puts them, even in the wrong order. */
const keepsEnds = ({ pair, type }: Settings) => !!(pair || type);

const isUntouched = (picker: Picker) =>
  isSame(picker.values.value, toDays(picker.given("value"), picker.options));

const isHalfRange = (picker: Picker) =>
  isRange(picker.options) && toIsos(picker.values.value).length === 1 && !isUntouched(picker);

/** What is wrong with each box. Half a range is the fault of the empty one. */
function faultsOf(picker: Picker): (Refusal | undefined)[] {
  const { options, values } = picker;
  const [start, end] = values.value;
  const refusals = refusalsOf(picker);
  if (refusals.some(Boolean)) return refusals;
  if (keepsEnds(options) && start && end && end.compare(start) < 0)
    return [undefined, { cause: "min", limit: show(start, options) }];
  if (options.pair || !isHalfRange(picker)) return refusals;
  return [start, end].map((day) => (day ? undefined : { cause: "incomplete" }));
}

/** What is wrong with a range as a whole shows only once the user is no longer at it. */
const shownFaults = (api: Api, picker: Picker) =>
  picker.state.isInUse || (api.open && !api.inline) ? refusalsOf(picker) : faultsOf(picker);

const daysIn = ({ values, options }: Picker, index: number): Days =>
  isRange(options) ? [values.value[index]] : values.value;

const shown = (picker: Picker, index: number) =>
  daysIn(picker, index)
    .map((day) => show(day, picker.options))
    .join("; ");

/** `api.setValue` would move a day that is out of bounds, and takes no range that lacks its start. */
function setDays(picker: Picker, days: Days): void {
  const { context, prop } = inner(picker);
  const value = days as DateValue[];
  if (!picker.options.type) context.set("value", value);
  // The machine has only the days, and would see no change in another time.
  else if (!isSame(days, picker.values.value))
    prop("onValueChange")?.({ value, valueAsString: toIsos(days), view: picker.api.view });
}

/** The value with another day at one end. */
function withEnd({ values, options }: Picker, index: number, day: DateValue | undefined): Days {
  const ends = isRange(options) ? [0, 1] : [0];
  const days = ends.map((end) => (end === index ? day : values.value[end]));
  while (days.length && !days.at(-1)) days.pop();
  return days;
}

function commit(picker: Picker, index: number, text: string, locale: string) {
  const { options, state, api } = picker;
  const settings = { ...options, locale };
  const found =
    text && (isSingle(options) || isRange(options))
      ? [read(text, index, settings, state.last?.[index])]
      : readList(text, settings);
  const refusal = found.map((day) => refusalOf(day, options)).find(Boolean);
  let days = (refusal ? [] : found) as Days;

  if (isRange(options)) days = withEnd(picker, index, days[0]);
  if (days.every(Boolean) && !keepsEnds(options)) days = inOrder(days);
  setDays(picker, days);
  if (days[index]) api.setFocusedValue(toCalendarDate(days[index]));
  return refusal;
}

function presetProps(api: Api, { value }: Item, picker: Picker): Props {
  const { options, state } = picker;
  const days = inOrder(value.split("/").map((text) => dayOrMoment(text, options)));
  const props = { ...api.getPresetTriggerProps({ value: days }), "aria-label": undefined };
  if (!days.some(isMoment)) return props;
  return {
    ...props,
    // The machine would take only the days.
    onClick(event: Event) {
      if (event.defaultPrevented || api.disabled || options.readonly) return;
      const moments = days.map((day, at) =>
        isMoment(day) ? withinLimits(day, options) : withTime(day, at, options, state.last?.[at]),
      );
      setDays(picker, moments);
      api.setFocusedValue(toCalendarDate(moments[0] as DateValue));
      api.setOpen(false);
    },
  };
}

/** The days as ISO texts, each with the time of day that the server's had, if it had one. */
function spell(picker: Picker): string[] {
  const { values, options, state } = picker;
  const given = toTexts(picker.given("value"));
  if (options.type) {
    const isGiven = (day: DateValue, index: number) =>
      String(fromIso(given[index] ?? "", options)) === String(day);
    return values.value.map((day, at) =>
      day ? (isGiven(day, at) && given[at]) || toIso(day) : "",
    );
  }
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
  else if (options.type)
    values.value = toDays(
      values.value.map((it) => it && toIso(it)),
      options,
    );
}

/** The names of the zone at the value's moments, or else now. */
function zoneText({ values, options }: Picker): string {
  const zone = zoneOf(options);
  if (!zone) return "";
  const moments = inOrder(values.value).map((day) => day.toDate(zone));
  const names = (moments.length ? moments : [new Date()]).map((at) => zoneName(at, options));
  return [...new Set(names)].join("/");
}

interface ExtraProps {
  withTimes(days: DateValue[]): DateValue[];
}

const calendarProps: NonNullable<typeof machine.props> = ({ props, scope }) => {
  const value = inOrder(props.value ?? []).map(toCalendarDate);
  const usual = machine.props?.({ props: { ...props, value }, scope });
  return {
    ...(usual as NonNullable<typeof usual>),
    // Zag would move a date that is out of bounds to the nearest bound.
    value,
    onValueChange: (details) =>
      props.onValueChange?.({ ...details, value: (props as ExtraProps).withTimes(details.value) }),
  };
};

export default defineComponent({
  name: "date-picker",
  machine: {
    // The inputs' own props set their text. Zag would write over it, and over refused text too.
    ...override(machine, { actions: { syncInputElement() {}, syncInputValue() {} } }),
    props: calendarProps,
  } as typeof machine,
  connect,
  types: {} as Data,
  // The month that an inline calendar shows is known only to the machine.
  restsAfterUse: (api, picker) => !api.inline && !faultsOf(picker).some(Boolean),
  owns: { value: { parse: toDays }, open: {} },
  restartOn: ["inline", "numOfMonths"],

  props(options, picker): Partial<ZagProps> & ExtraProps {
    const { state, values } = picker;
    followZone(picker);
    state.last = [0, 1].map((end) => values.value[end] ?? state.last?.[end]);
    const [min, max] = [limitOf("min", options), limitOf("max", options)];
    return {
      withTimes: (days) =>
        days.map((day, at) => day && withTime(day, at, options, state.last?.[at])),
      // The time is chosen after the day.
      closeOnSelect: !options.type && options.closeOnSelect !== false,
      locale: localeOf(options),
      timeZone: options.timeZone ?? getLocalTimeZone(),
      min: min && toCalendarDate(min),
      max: max && toCalendarDate(max),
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
        if (faultsOf(picker).some(Boolean)) picker.repaint();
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
        value: toIsos(daysIn(picker, index)).join(),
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
    "preset-trigger": presetProps,
    zone: (_api, _item, picker) => ({ children: zoneText(picker) }),
    "time-list": (api, { index }, picker) => ({
      disabled: api.disabled || picker.options.readonly || !picker.values.value[index],
      onInput({ target }: Event) {
        const moment = fromIso((target as HTMLSelectElement).value, picker.options);
        setDays(picker, withEnd(picker, index, moment));
      },
    }),
    hint: (api, _item, picker) => hintProps(picker, shownFaults(api, picker).find(Boolean)),
  },
  painted(api, picker) {
    setValidity(picker, faultsOf(picker));
    for (const { el, index } of api.open ? picker.items("time-list") : [])
      listTimes(el as HTMLSelectElement, picker.values.value[index], picker.options);
  },

  events: {
    "value-changed": ({ value }, { options }) => ({
      value: isSingle(options) ? (toIsos(value)[0] ?? null) : toIsos(value),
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
      api.setFocusedValue(toCalendarDate(toDays(value, options)[0] ?? api.focusedValue)),
  },

  setup: leaveFocusOnButtons,
  formValue(api, picker) {
    const texts = spell(picker);
    if (isSingle(picker.options)) return texts[0] ?? "";
    if (picker.options.pair) {
      const isPicking = isHalfRange(picker) && api.open && !api.inline;
      return isPicking ? undefined : [texts[0] ?? "", texts[1] ?? ""];
    }
    // Half a range is no value: the last whole one stands while the calendar is open.
    if (isHalfRange(picker)) return api.open ? undefined : [];
    return texts.length && isUntouched(picker) ? toTexts(picker.given("value")) : texts;
  },
  replaced(picker) {
    dropDrafts(picker);
    picker.state.models = picker.state.last = undefined;
  },

  eager: ({ options }) => options.inline || isRange(options),
  asleep(picker) {
    followZone(picker);
    return { input: { value: shown(picker, 0) }, zone: { children: zoneText(picker) } };
  },
});
