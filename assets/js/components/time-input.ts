import type { Time } from "@internationalized/date";
import { type Api, connect, type Props as ZagProps } from "@zag-js/date-input";
import { defineComponent, type Item, type Props } from "salad_ui";
import { clockFormat, isoTime, showTime } from "../shared/dates/clock";
import { hintProps, type Refusal, setValidity } from "../shared/inputs/validity";
import { localeOf } from "../shared/text/locale";
import { t } from "../shared/text/translate";
import {
  type Data,
  enter,
  type Input,
  inner,
  isNumber,
  parse,
  setValue,
  startOver,
  takeFill,
} from "./time-input/entry";
import { type ExtraProps, onSomeDay, timeMachine } from "./time-input/machine";

function faultOf(api: Api, { options, values, state }: Input): Refusal | undefined {
  const time = isoTime(values.value);
  const isBegun = api.getSegments().some((it) => isNumber(it) && !it.isPlaceholder);
  if (!time) return isBegun || state.isMistyped ? { cause: "unreadable" } : undefined;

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
    onFocus() {
      if (index !== context.get("activeSegmentIndex")) startOver(input);
      send({ type: "SEGMENT.FOCUS", dateIndex: 0, segmentIndex: index });
    },
    onBlur(event: FocusEvent) {
      if (!input.el.contains(event.relatedTarget as Node | null)) startOver(input);
      zag.onBlur(event);
    },
    onKeyDown(event: KeyboardEvent) {
      if (/^(Arrow|Page|Home|End|Backspace|Delete)/.test(event.key)) {
        input.state.isMistyped = false;
        startOver(input);
      }
      zag.onKeyDown(event);
    },
    onBeforeInput(event: InputEvent) {
      // This is how Enter submits the form.
      if (event.inputType === "insertLineBreak") return;
      event.preventDefault();
      if (options.readonly || event.isComposing) return;
      if (!event.inputType.startsWith("delete")) return enter(input, segment, event.data ?? "");
      // A phone's keyboard may send no key for Backspace.
      startOver(input);
      send({ type: "SEGMENT.BACKSPACE", segment });
    },
    onInput({ inputType = "", target }: InputEvent) {
      if (!/Composition/.test(inputType))
        takeFill(input, segment, (target as HTMLInputElement).value);
    },
    // What an input method composes cannot be held back, so it is painted over.
    onCompositionEnd({ data }: CompositionEvent) {
      enter(input, segment, data);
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
  restsAfterUse: (api, input) => !faultOf(api, input),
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
    hint: (api, _item, input) => hintProps(input, input.state.refusal ?? shownFault(api, input)),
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
  replaced({ api, values, state }) {
    state.isMistyped = false;
    if (!values.value) api.clearValue?.();
  },
});
