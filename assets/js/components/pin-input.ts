import {
  type Api,
  connect,
  machine,
  type Service,
  type Props as ZagProps,
} from "@zag-js/pin-input";
import { type Context, defineComponent, type Shape } from "salad_ui";
import { cleanText } from "../shared/text/clean-text";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, { autoSubmit?: boolean }>;
  values: { value: string[] };
  state: {
    /** The latest key has gone over a whole code, in any box but the last. */
    isOvertyping?: boolean;
    /** The text that is about to change is one plain key's, which Zag has checked. */
    isKey?: boolean;
    /** The focus is on its way to the box that the machine has asked for. */
    isFollowing?: boolean;
    /** The timer of a submit that waits for more keys. */
    pause?: number;
  };
}

interface ExtraProps {
  followFocusedIndex(): void;
}

const inner = internalsOf<Service>;

const TYPING_PAUSE_MS = 1500;

const ALLOWED: Record<string, RegExp> = {
  numeric: /^\d+$/,
  alphabetic: /^[a-z]+$/i,
  alphanumeric: /^[a-z\d]+$/i,
};

/** Two cells or lines are two things, unless a mail has put each character in a cell of its own. */
function isOneCode(text: string): boolean {
  const cells = text.trim().split(/\s*[\t\r\n]\s*/);
  return cells.length === 1 || cells.every((cell) => [...cell].length === 1);
}

/** The characters of a code, or none if the text has anything else but spaces and dashes. */
function charsOf(text: string, { pattern, type = "numeric" }: Data["options"]): string[] {
  const allowed = pattern ? new RegExp(pattern) : ALLOWED[type];
  // A `pattern` may ask for the very characters that cleaning replaces.
  const readings = [cleanText(text), text]
    .filter(isOneCode)
    .map((code) => [...code.replace(/[\s\p{Pd}]/gu, "")]);
  return readings.find((chars) => chars.every((char) => allowed?.test(char))) ?? [];
}

/**
 * Takes text that did not come from one key: a paste, an autofill, an input method. A whole code
 * replaces all that is there, whichever box has the focus. Text that does not fit is refused, never
 * cut.
 */
function fill(text: string, index: number, pin: Context<Api, Data>): void {
  const { api, values } = pin;
  const chars = charsOf(text, pin.options);
  const old = Array.from({ length: api.count }, (_, at): string => values.value[at] ?? "");
  const start = chars.length < api.count ? index : 0;
  const end = start + chars.length;
  const boxes = pin.items("input").map(({ el }) => el as HTMLInputElement);
  const isTaken = chars.length > 0 && end <= api.count;
  const kept = (at: number) => (at < start || chars.length === 1 ? old[at] : "");
  const value = isTaken ? old.map((_, at) => chars[at - start] ?? kept(at) ?? "") : old;

  (boxes[index] as HTMLInputElement).value = value[index] ?? "";
  if (!isTaken) {
    inner(pin).prop("onValueInvalid")?.({ value: text, index });
    return;
  }
  pin.state.isOvertyping = chars.length === 1 && old.every(Boolean) && end < api.count;
  inner(pin).context.set("value", value);
  const isIdle = document.activeElement === document.body && chars.length > 1;
  if (isIdle || pin.el.contains(document.activeElement))
    boxes[Math.min(end, api.count - 1)]?.focus();
}

/** Acts at once, as `fill` does: a script may empty a box and fill it in one go. */
function empty(index: number, pin: Context<Api, Data>): void {
  const { context } = inner(pin);
  context.set("value", context.get("value").with(index, ""));
}

/**
 * Zag focuses the box that it last heard of, and then hears of that. When a script focuses two boxes
 * at once, each answer undoes the other, without end. So the machine is not told of its own moves.
 */
function followFocusedIndex(pin: Context<Api, Data>): void {
  const { context, state } = inner(pin);
  queueMicrotask(() => {
    pin.state.isFollowing = state.matches("focused");
    pin.items("input")[context.get("focusedIndex")]?.el.focus({ preventScroll: true });
    pin.state.isFollowing = false;
  });
}

/** A key that replaces a character of a whole code may be a correction, or begin another code. */
function submitWhenDone(pin: Context<Api, Data>): void {
  const { state } = pin;
  if (state.isOvertyping) state.pause = setTimeout(() => pin.submit(), TYPING_PAUSE_MS);
  else pin.submit();
  state.isOvertyping = false;
}

export default defineComponent({
  name: "pin-input",
  machine: override<typeof machine, ExtraProps>(machine, {
    actions: { focusInput: ({ prop }) => prop("followFocusedIndex")() },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: {
    value: { parse: (raw) => (Array.isArray(raw) ? raw.map(String) : [...String(raw ?? "")]) },
  },
  restartOn: ["count"],

  props: (options, pin) => ({
    count: pin.items("input").length,
    // The arrow keys follow the order that the stylesheet gives the boxes.
    dir: getComputedStyle(pin.part("control") ?? pin.el).direction as "ltr" | "rtl",
    // The core gives the focus. Zag would take it again each time that the machine restarts.
    autoFocus: false,
    followFocusedIndex: () => followFocusedIndex(pin),
    // Zag reports only the step from incomplete to complete, and would miss a corrected code.
    onValueChange(details) {
      clearTimeout(pin.state.pause);
      if (!details.value.every(Boolean)) return;
      pin.emit("value-complete", details);
      if (options.autoSubmit) submitWhenDone(pin);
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
        autoComplete: pin.options.autocomplete ?? props.autoComplete,
        onFocus: (event: FocusEvent) => pin.state.isFollowing || props.onFocus?.(event as never),
        onPaste(event: ClipboardEvent) {
          event.preventDefault();
          if (!isLocked(event)) fill(event.clipboardData?.getData("text/plain") ?? "", index, pin);
        },
        onBeforeInput(event: InputEvent) {
          if (!event.data || /Composition/.test(event.inputType)) return;
          const isKey = /^[ -~]$/.test(event.data);
          pin.state.isOvertyping = isKey && api.complete && index < api.count - 1;
          if (isKey) props.onBeforeInput?.(event as never);
          else event.preventDefault();
          pin.state.isKey = event.isTrusted && !event.defaultPrevented;
          if (!isKey && !isLocked(event)) fill(event.data, index, pin);
        },
        onChange(event: InputEvent) {
          const input = event.target as HTMLInputElement;
          const isTyped = pin.state.isKey || (event.isTrusted && /^delete/.test(event.inputType));
          pin.state.isKey = false;
          if (/Composition/.test(event.inputType)) {
            // A phone's keyboard composes whole words. Leaving the box ends that after one letter.
            const isLetter = /^[a-z]$/i.test(event.data ?? "");
            if (isLetter && matchMedia("(pointer: coarse)").matches) {
              input.blur();
              const next = pin.values.value[index] ? Math.min(index + 1, api.count - 1) : index;
              pin.items("input")[next]?.el.focus();
            }
          } else if (isTyped && input.value.length <= 2) props.onChange?.(event as never);
          else if (input.value) fill(input.value, index, pin);
          else empty(index, pin);
        },
        onCompositionEnd(event: CompositionEvent) {
          if (event.data) fill(event.data, index, pin);
          else (event.target as HTMLInputElement).value = api.value[index] ?? "";
        },
        // A code often ends a form that has no button, which Enter in a native input would not send.
        onKeyPress(event: KeyboardEvent) {
          if (event.key !== "Enter") return;
          event.preventDefault();
          clearTimeout(pin.state.pause);
          pin.submit();
        },
        onKeyDown(event: KeyboardEvent) {
          const isRefused = isLocked(event) && /^(Backspace|Delete)$/.test(event.key);
          // Autofill sends key events that have no key.
          if (event.key && event.key !== "Enter" && !isRefused) props.onKeyDown?.(event as never);
        },
      };
    },
  },

  commands: {
    setValueAtIndex: (api, { index, value }) => api.setValueAtIndex(index, String(value)),
  },
  formValue: (api) => api.valueAsString,
  setup: (pin) => () => clearTimeout(pin.state.pause),
});
