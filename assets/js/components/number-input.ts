import { connect } from "@zag-js/number-input";
import { defineComponent } from "salad_ui";
import { hintProps, setValidity } from "../shared/inputs/validity";
import { toDecimal } from "../shared/text/decimals";
import { localeOf } from "../shared/text/locale";
import {
  type Data,
  finishTyping,
  numberMachine,
  readValue,
  refusalOf,
  textOf,
  type,
} from "./number-input/machine";
import { notationOf } from "./number-input/notation";

/** Zag types these as numbers, but only picks one by the keys that are held. So they stay exact. */
function stepsOf(options: Data["options"]) {
  const isPercent = notationOf(options).format.style === "percent";
  const step = toDecimal(options.step) ?? (isPercent ? "0.01" : "1");
  const steps = {
    step,
    largeStep: toDecimal(options.largeStep) ?? toDecimal(step, 1),
    smallStep: toDecimal(options.smallStep) ?? toDecimal(step, -1),
  };
  return steps as unknown as Record<keyof typeof steps, number>;
}

/** A text box makes spaces of line breaks, and two cells of a column would read as `12 250`. */
function keepLinesApart(event: InputEvent): void {
  const box = event.target as HTMLInputElement;
  const lines = (event.data ?? "").trim().split(/[\r\n]+/);
  if (lines.length < 2 || box.readOnly) return;
  event.preventDefault();
  box.setRangeText(lines.join("\t"), box.selectionStart ?? 0, box.selectionEnd ?? 0, "end");
  box.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: event.inputType }));
}

export default defineComponent({
  name: "number-input",
  machine: numberMachine,
  connect,
  types: {} as Data,
  restsAfterUse: (_api, input) => !refusalOf(input),
  owns: { value: { parse: readValue, callback: "onNumberChange" } },

  props: (options, input) => ({
    ...stepsOf(options),
    control: () => input,
    locale: localeOf(options),
    formatOptions: notationOf(options).format,
    required: false,
    clampValueOnBlur: options.clampValueOnBlur ?? false,
  }),

  parts: {
    input(api, _item, input) {
      const { min, max, invalid, autocomplete = "off" } = input.options;
      const props = api.getInputProps();
      return {
        ...props,
        value: textOf(input),
        defaultValue: undefined,
        autoComplete: autocomplete,
        "aria-invalid": invalid || (!api.focused && !!refusalOf(input)) || undefined,
        "aria-valuemin": toDecimal(min),
        "aria-valuemax": toDecimal(max),
        "aria-valuenow": toDecimal(input.values.value),
        "aria-valuetext": api.value || undefined,
        "aria-roledescription": undefined,
        // Zag's drops a key that does not fit, which turns one number into another.
        onBeforeInput: keepLinesApart,
        onInput(event: Event) {
          const box = event.target as HTMLInputElement;
          props.onInput?.(event as never);
          type(input, box.value);
          // Autofill writes to a box that has no focus to lose.
          if (box !== document.activeElement) finishTyping(input);
        },
        onKeyDown(event: KeyboardEvent) {
          const isLimitless =
            { Home: min, End: max }[event.key] === undefined && /^(Home|End)$/.test(event.key);
          if (!isLimitless) props.onKeyDown?.(event as never);
        },
      };
    },
    "value-text": (api) => ({ ...api.getValueTextProps(), children: api.value }),
    hint: (api, _item, input) => hintProps(input, api.focused ? undefined : refusalOf(input)),
  },
  painted: (_api, input) => setValidity(input, [refusalOf(input)]),

  // The server's own spelling of the number, such as "1.50", goes back to it.
  formValue(_api, input) {
    const given = input.given("value");
    return toDecimal(given) === input.values.value ? String(given) : input.values.value;
  },
  replaced({ state }) {
    state.draft = undefined;
  },
  // Only a running control can block the submit.
  eager: (input) => !!refusalOf(input),
  asleep: (input) => ({ input: { value: textOf(input) } }),
});
