import { connect, machine } from "@zag-js/number-input";
import { type Context, defineComponent, type Json } from "salad_ui";
import { localeOf } from "../shared/locale";
import { override } from "../shared/machines";
import { formatOf, plainNumber, readNumber, showNumber } from "../shared/numbers";
import { setValidity } from "../shared/typed";

const fromServer = (raw: unknown) => (raw == null || raw === "" ? Number.NaN : Number(raw));

/** Whether the text is empty, or a number within the limits. */
function isValid({ values, options }: Context<unknown>): boolean {
  const value = readNumber(values.value, options);
  const { min = -Infinity, max = Infinity, allowOverflow } = options;
  if (Number.isNaN(value)) return !values.value.trim();
  return allowOverflow || (value >= min && value <= max);
}

const strict = override(machine, {
  actions: {
    // The input's `value` prop does this at once. Zag's comes a frame later, over newer keys.
    syncInputElement() {},
    // Text that cannot be read stays, for the user to correct.
    setFormattedValue({ context, computed }) {
      if (computed("formattedValue")) context.set("value", computed("formattedValue"));
    },
  },
  // The scrubber's stand-in cursor is markup with inline styles, which a CSP forbids.
  effects: { setupVirtualCursor() {}, activatePointerLock() {} },
});

export default defineComponent({
  name: "number-input",
  machine: {
    ...strict,
    computed: {
      ...(strict.computed as NonNullable<typeof strict.computed>),
      valueAsNumber: ({ context, prop }) =>
        readNumber(context.get("value"), {
          locale: prop("locale"),
          formatOptions: prop("formatOptions"),
        }),
    },
  },
  connect,
  owns: {
    value: {
      // The server's spelling of what is being typed is no reason to retype it.
      parse: (raw, options, current?: string) =>
        current !== undefined && Object.is(readNumber(current, options), fromServer(raw))
          ? current
          : showNumber(fromServer(raw), options) || String(raw ?? ""),
    },
  },

  props: (options: Json) => ({
    locale: localeOf(options),
    formatOptions: formatOf(options),
    readOnly: options.readOnly ?? options.readonly,
    required: false,
    clampValueOnBlur: options.clampValueOnBlur ?? false,
  }),

  parts: {
    input(api, _item, input) {
      const { min, max, invalid } = input.options;
      const props = api.getInputProps();
      return {
        ...props,
        value: input.values.value,
        defaultValue: undefined,
        "aria-invalid": invalid || (!api.focused && !isValid(input)) || undefined,
        "aria-valuemin": min,
        "aria-valuemax": max,
        "aria-valuetext": api.value || undefined,
        "aria-roledescription": undefined,
        // Zag drops a key that does not fit, which turns one number into another.
        onBeforeInput: undefined,
        onKeyDown(event: KeyboardEvent) {
          const isLimitless =
            { Home: min, End: max }[event.key] === undefined && /^(Home|End)$/.test(event.key);
          if (!isLimitless) props.onKeyDown?.(event as never);
        },
      };
    },
    "value-text": (api) => ({ ...api.getValueTextProps(), children: api.value }),
    hint: (api, _item, input) => ({ hidden: api.focused || isValid(input) }),
  },
  painted: (_api, input) => setValidity(input, isValid(input)),

  events: {
    "value-changed": ({ value }, { options }) => ({
      value,
      valueAsNumber: readNumber(value, options),
    }),
  },
  formValue: (api) => plainNumber(api.valueAsNumber),
  eager: ({ options }) => options.autofocus,
  setup: (input) => void (input.options.autofocus && input.part("input")?.focus()),
  asleep: ({ values }) => ({ input: { value: values.value } }),
});
