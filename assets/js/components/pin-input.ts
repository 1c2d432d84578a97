import { type Api, connect, machine } from "@zag-js/pin-input";
import { type Context, defineComponent, type Json } from "salad_ui";

const ALLOWED: Record<string, RegExp> = {
  numeric: /^\d+$/,
  alphabetic: /^[a-z]+$/i,
  alphanumeric: /^[a-z\d]+$/i,
};

const autofocuses = (options: Json): boolean => options.autoFocus ?? options.autofocus;

/**
 * Takes several characters at once, from a paste or an autofill. A whole code replaces all that is
 * there, whichever box has the focus. Text that does not fit is refused, never cut.
 */
function fill(text: string, index: number, pin: Context<Api>): void {
  const { api, options, service } = pin;
  const chars = [...text.normalize("NFKC").replace(/[\s\p{Pd}\p{Cf}]/gu, "")];
  const allowed = options.pattern
    ? new RegExp(options.pattern)
    : ALLOWED[options.type ?? "numeric"];
  const value = [...api.value.slice(0, chars.length < api.count ? index : 0), ...chars];
  if (!chars.length || value.length > api.count || !chars.every((char) => allowed?.test(char))) {
    service.send({ type: "VALUE.INVALID", value: text });
    return;
  }
  api.setValue(value);
  pin.items("input")[Math.min(value.length, api.count - 1)]?.el.focus();
}

export default defineComponent({
  name: "pin-input",
  machine,
  connect,
  owns: {
    value: { parse: (raw) => (Array.isArray(raw) ? raw.map(String) : [...String(raw ?? "")]) },
  },
  restartOn: ["count"],

  props: (options, pin) => ({
    count: pin.items("input").length,
    readOnly: options.readOnly ?? options.readonly,
    autoFocus: false,
    // Zag reports only the step from incomplete to complete, and would miss a corrected code.
    onValueChange(details) {
      if (!details.value.every(Boolean)) return;
      pin.emit("value-complete", details);
      if (options.autoSubmit) pin.submit();
    },
  }),
  events: { "value-complete": () => null },

  parts: {
    input(api, { index }, pin) {
      const props = api.getInputProps({ index });
      const isLocked = (event: Event) => (event.target as HTMLInputElement).readOnly;
      return {
        ...props,
        type: pin.options.mask ? "password" : "text",
        inputMode: (pin.options.type ?? "numeric") === "numeric" ? "numeric" : "text",
        onPaste(event: ClipboardEvent) {
          event.preventDefault();
          if (!isLocked(event)) fill(event.clipboardData?.getData("text/plain") ?? "", index, pin);
        },
        onBeforeInput(event: InputEvent) {
          if (!event.data) return;
          if (event.data.length === 1) return props.onBeforeInput?.(event as never);
          event.preventDefault();
          if (!isLocked(event)) fill(event.data, index, pin);
        },
        onChange(event: InputEvent) {
          const input = event.target as HTMLInputElement;
          const text = input.value;
          if (text.length <= 2) return props.onChange?.(event as never);
          input.value = api.value[index] ?? "";
          fill(text, index, pin);
        },
        onKeyDown(event: KeyboardEvent) {
          const isRefused = isLocked(event) && /^(Backspace|Delete)$/.test(event.key);
          if (event.key !== "Enter" && !isRefused) props.onKeyDown?.(event as never);
        },
      };
    },
  },

  commands: {
    setValueAtIndex: (api, { index, value }) => api.setValueAtIndex(index, String(value)),
  },
  formValue: (api) => api.valueAsString,
  eager: ({ options }) => autofocuses(options),
  // The vanilla adapter starts watching only after the machine has asked for the focus.
  setup: ({ api, options }) => void (autofocuses(options) && api.focus()),
});
