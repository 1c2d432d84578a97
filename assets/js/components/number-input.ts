import { connect } from "@zag-js/number-input";
import { defineComponent } from "salad_ui";
import { toDecimal } from "../shared/decimals";
import { localeOf } from "../shared/locale";
import { hintProps, setValidity } from "../shared/refusals";
import {
  type Data,
  finishTyping,
  numberMachine,
  readValue,
  refusalOf,
  textOf,
  type,
} from "./number-input/machine";
import { formatOf } from "./number-input/numbers";

/** Zag types these as numbers, but only picks one by the keys that are held. So they stay exact. */
function stepsOf(options: Data["options"]) {
  const step = toDecimal(options.step) ?? (formatOf(options).style === "percent" ? "0.01" : "1");
  const steps = {
    step,
    largeStep: toDecimal(options.largeStep) ?? toDecimal(step, 1),
    smallStep: toDecimal(options.smallStep) ?? toDecimal(step, -1),
  };
  return steps as unknown as Record<keyof typeof steps, number>;
}

export default defineComponent({
  name: "number-input",
  machine: numberMachine,
  connect,
  types: {} as Data,
  dozes: (_api, input) => !refusalOf(input),
  owns: { value: { parse: readValue, callback: "onNumberChange" } },

  props: (options, input) => ({
    ...stepsOf(options),
    control: () => input,
    locale: localeOf(options),
    formatOptions: formatOf(options),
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
        // Zag drops a key that does not fit, which turns one number into another.
        onBeforeInput: undefined,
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
