import type { Time } from "@internationalized/date";
import { type Api, connect, type Service, type Props as ZagProps } from "@zag-js/date-input";
import { type Context, defineComponent, type Item, type Props, type Shape } from "salad_ui";
import { localeOf, withLatinDigits } from "../shared/locale";
import { hintProps, type Refusal, setValidity } from "../shared/refusals";
import type { Options } from "../shared/shapes";
import { t } from "../shared/text";
import { asShown, type Clock, clockFormat, findTime, isoTime, showTime } from "../shared/times";
import { internalsOf } from "../shared/zag";
import { type ExtraProps, onSomeDay, timeMachine } from "./time-input/machine";

interface Own extends Clock {
  /** ISO 8601 times. */
  min?: string;
  max?: string;
  placeholderValue?: string;
  describedby?: string;
}

interface Data extends Shape {
  options: Options<ZagProps, Own>;
  values: { value: string };
}

type Input = Context<Api, Data>;
type Segment = ReturnType<Api["getSegments"]>[number];

const inner = internalsOf<Service>;

const parse = (raw: unknown) => String(isoTime(raw) ?? "");

function setValue(input: Input, value: string): void {
  const report = inner(input).prop("report" as never) as ExtraProps["report"];
  if (value !== input.values.value) report({ value });
  if (!value) input.api.clearValue();
}

/** Takes a whole time that was pasted or filled in. Other text changes nothing. */
function enter(input: Input, text: string): void {
  const { options, api } = input;
  const found = findTime(text, localeOf(options)) ?? findTime(text.trim(), localeOf(options), true);
  if (found?.time && !options.readonly && !api.disabled)
    setValue(input, String(asShown(found.time, options)));
}

function faultOf(api: Api, { options, values }: Input): Refusal | undefined {
  const time = isoTime(values.value);
  const isBegun = api.getSegments().some((it) => isNumber(it) && !it.isPlaceholder);
  if (!time) return isBegun ? { cause: "unreadable" } : undefined;

  const [min, max] = [isoTime(options.min), isoTime(options.max)];
  const refusal = (cause: "min" | "max", limit: Time) => ({
    cause,
    limit: showTime(limit, clockFormat(options)),
  });
  const early = min && time.compare(min) < 0 ? refusal("min", min) : undefined;
  const late = max && time.compare(max) > 0 ? refusal("max", max) : undefined;
  return min && max && max.compare(min) < 0 ? late && early : (early ?? late);
}

/** A time is often wrong on the way to the right one. */
const shownFault = (api: Api, input: Input) => (api.focused ? undefined : faultOf(api, input));

const isNumber = ({ type }: Segment) => /^(hour|minute|second)$/.test(type);

/** The segments that take input, each with its place among Zag's and the text after it. */
function entriesOf(api: Api) {
  const all = api.getSegments();
  // Zag adds marks that isolate the digits' direction.
  const literal = (at: number): string =>
    all[at]?.type === "literal" ? all[at].text.replace(/\p{Cf}/gu, "") + literal(at + 1) : "";
  return all.flatMap(({ type }, index) =>
    type === "literal" ? [] : [{ value: type, index, after: literal(index + 1) }],
  );
}

function segmentProps(api: Api, { index }: Item, input: Input): Props {
  const { options } = input;
  const { send, context } = inner(input);
  const segment = api.getSegments()[index];
  if (!segment) return {};
  const zag: Props = api.getSegmentProps({ segment });
  const text = isNumber(segment) ? segment.text.padStart(2, "0") : segment.text;
  const names: Record<string, string> = {
    hour: t(options, "Hour"),
    minute: t(options, "Minute"),
    second: t(options, "Second"),
  };

  return {
    role: "spinbutton",
    value: segment.isPlaceholder ? "" : text,
    placeholder: isNumber(segment) ? "––" : segment.placeholder,
    inputMode: isNumber(segment) ? "numeric" : undefined,
    autoComplete: "off",
    spellCheck: false,
    disabled: api.disabled,
    readOnly: options.readonly,
    style: { "--salad-letters": text.length },
    "aria-label": names[segment.type] ?? t(options, "AM/PM"),
    "aria-valuenow": zag["aria-valuenow"],
    "aria-valuemin": segment.minValue,
    "aria-valuemax": segment.maxValue,
    "aria-valuetext": segment.isPlaceholder ? t(options, "Empty") : text,
    "aria-required": options.required,
    "aria-invalid": options.invalid || !!shownFault(api, input) || undefined,
    "aria-describedby": options.describedby,
    onFocus: () => send({ type: "SEGMENT.FOCUS", dateIndex: 0, segmentIndex: index }),
    onBlur: zag.onBlur,
    onKeyDown: zag.onKeyDown,
    onBeforeInput(event: InputEvent) {
      // This is how Enter submits the form.
      if (event.inputType === "insertLineBreak") return;
      event.preventDefault();
      const typed = withLatinDigits(event.data ?? "");
      if (options.readonly) return;
      // A phone's keyboard may send no key for Backspace.
      if (event.inputType.startsWith("delete")) send({ type: "SEGMENT.BACKSPACE", segment });
      else if (event.inputType === "insertFromPaste" && /\D|.../.test(typed)) enter(input, typed);
      else if (!/^[:. ]$/.test(typed))
        for (const key of typed) send({ type: "SEGMENT.INPUT", segment, input: key });
      else if (context.get("enteredKeys")) send({ type: "SEGMENT.ARROW_RIGHT" });
    },
    // What an input method composes cannot be held back, so it is painted over.
    onCompositionEnd({ data }: CompositionEvent) {
      for (const key of options.readonly ? "" : withLatinDigits(data.normalize("NFKC")))
        send({ type: "SEGMENT.INPUT", segment, input: key });
      input.repaint();
    },
  };
}

const focusFirst = (input: Input) => input.part("input")?.focus();

export default defineComponent({
  name: "time-input",
  machine: timeMachine,
  connect,
  types: {} as Data,
  dozes: (api, input) => !faultOf(api, input),
  owns: { value: { parse, verbatim: true } },

  props(options, input): Partial<ZagProps> & Pick<ExtraProps, "focusSegment"> {
    return {
      locale: localeOf(options),
      // The digits of a time run left to right in every script.
      dir: "ltr",
      granularity: options.granularity ?? "minute",
      formatter: clockFormat(options) as never,
      defaultPlaceholderValue: onSomeDay(isoTime(options.placeholderValue)),
      // Zag would move a time that is out of bounds to the nearest bound.
      min: undefined,
      max: undefined,
      placeholderValue: undefined,
      focusSegment(index) {
        const segment = input.items("segment").find((item) => item.index === index);
        if (input.el.contains(document.activeElement)) segment?.el.querySelector("input")?.focus();
      },
    };
  },

  repeat: { segments: entriesOf },
  parts: {
    root: (api) => ({ ...api.getRootProps(), dir: undefined }),
    label: (_api, _item, input) => ({ onClick: () => focusFirst(input) }),
    control: (api, _item, input) => ({
      ...api.getControlProps(),
      dir: undefined,
      onMouseDown(event: MouseEvent) {
        if (event.target instanceof HTMLInputElement) return;
        event.preventDefault();
        if (!api.focused) focusFirst(input);
      },
    }),
    // It stands in until the script runs, and hands on what was typed into it by then.
    native: (_api, _item, input) => ({
      hidden: true,
      value: input.values.value,
      onInput: ({ target }: Event) => setValue(input, parse((target as HTMLInputElement).value)),
    }),
    segments: () => ({}),
    segment: () => ({}),
    input: segmentProps,
    hint: (api, _item, input) => hintProps(input, shownFault(api, input)),
  },
  painted(api, input) {
    if (document.activeElement === input.part("native")) focusFirst(input);
    setValidity(input, [faultOf(api, input)]);
  },

  events: { "value-changed": ({ value }) => ({ value: value || null }) },
  commands: {
    focus: (api, _params, input) => api.focused || focusFirst(input),
    setValue: (_api, { value }, input) => setValue(input, parse(value)),
    clearValue: (_api, _params, input) => setValue(input, ""),
  },
  formValue: (_api, { values }) => values.value,
  replaced: ({ api, values }) => values.value || api.clearValue?.(),
});
