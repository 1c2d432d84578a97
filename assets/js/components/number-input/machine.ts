import { machine, type Props as ZagProps } from "@zag-js/number-input";
import type { Context, Shape } from "salad_ui";
import type { Refusal } from "../../shared/inputs/validity";
import { plainCharacters } from "../../shared/text/clean-text";
import { addSteps, type Decimal, isLess, toDecimal } from "../../shared/text/decimals";
import { localeOf } from "../../shared/text/locale";
import type { Options } from "../../shared/types";
import { type Inside, internalsOf, override } from "../../shared/zag";
import { type Formatted, notationOf } from "./notation";
import { faultOf, readNumber } from "./read";
import { exampleOf, roundNumber, showNumber } from "./show";

// Zag's number input holds the text in its box, and reads that as a float whenever it needs the
// number. This one holds the exact number, and makes the text from it. The value is a `Decimal`,
// or "", or text from the server that is no number.

type Limit = "min" | "max" | "step" | "largeStep" | "smallStep";

export interface Data extends Shape {
  options: Options<ZagProps, Formatted & Partial<Record<Limit, number | string>>>;
  values: { value: string };
  state: { draft?: Draft };
}

interface ExtraProps {
  control(): Control;
  /** Reports the exact number. Zag's `onValueChange` reports the text. */
  onNumberChange(details: { value: string }): void;
}

type Control = Context<unknown, Data>;
type Params = Inside<typeof machine, ExtraProps>;

const inner = internalsOf<Pick<Params, "prop">>;

/** What the user has typed. It shows for as long as the value is the one that it gave. */
interface Draft {
  text: string;
  value: string;
  locale: string;
}

const numberOf = ({ values }: Control) => toDecimal(values.value);

/** A value from the server: plain notation, or else the locale's. */
export const readValue = (raw: unknown, options: Formatted): string =>
  toDecimal(raw) ?? readNumber(String(raw ?? ""), notationOf(options)) ?? String(raw ?? "");

function draftOf({ state, values, options }: Control): Draft | undefined {
  const { draft } = state;
  const isTranslated = draft?.value && draft.locale !== localeOf(options);
  if (draft?.value !== values.value || isTranslated) state.draft = undefined;
  return state.draft;
}

function formatted(control: Control): string {
  const number = numberOf(control);
  return number ? showNumber(number, notationOf(control.options)) : "";
}

export const textOf = (control: Control): string =>
  draftOf(control)?.text ?? (formatted(control) || control.values.value);

const isBlank = (control: Control) => !plainCharacters(textOf(control)).trim();

/** The limit that a number has passed, if any. */
function passed(number: Decimal | undefined, options: Data["options"]) {
  const [min, max] = [toDecimal(options.min), toDecimal(options.max)];
  if (number && min && isLess(number, min)) return { cause: "min", limit: min } as const;
  if (number && max && isLess(max, number)) return { cause: "max", limit: max } as const;
  return undefined;
}

export function refusalOf(control: Control): Refusal | undefined {
  const [number, { options }] = [numberOf(control), control];
  const notation = notationOf(options);
  if (!number) {
    if (isBlank(control)) return undefined;
    return { cause: faultOf(textOf(control), notation), limit: exampleOf(notation) };
  }
  const found = options.allowOverflow ? undefined : passed(number, options);
  return found && { ...found, limit: showNumber(found.limit, notation) };
}

/** Sets the value, and reports the text as Zag does. */
function change(control: Control, value: string, typed?: string): void {
  const { state, options } = control;
  const before = textOf(control);
  state.draft = typed === undefined ? undefined : { text: typed, value, locale: localeOf(options) };
  inner(control).prop("onNumberChange")({ value });
  const details = { value: textOf(control), valueAsNumber: Number(numberOf(control)) };
  if (details.value !== before) inner(control).prop("onValueChange")?.(details);
}

export function type(control: Control, text: string): void {
  const wasBlank = isBlank(control);
  change(control, readNumber(text, notationOf(control.options)) ?? "", text);
  // An empty control stays empty, but the form must learn that the user has been at it.
  if (wasBlank && !isBlank(control) && !numberOf(control)) control.announce();
}

/** Formats a number that was typed. Text that cannot be read stays, for the user to correct. */
export function finishTyping(control: Control): void {
  const number = draftOf(control)?.value;
  if (number) change(control, roundNumber(number, notationOf(control.options)));
}

function setWithinLimits(control: Control, number: Decimal | undefined): void {
  const limit = control.options.allowOverflow ? undefined : passed(number, control.options)?.limit;
  change(control, limit ?? number ?? "");
}

function step(control: Control, size: Decimal, times: number): void {
  const notation = notationOf(control.options);
  const number = numberOf(control) ?? "0";
  const next = addSteps(number, size, times);
  // A number that has more digits than the format shows keeps them.
  const isRound = roundNumber(number, notation) === number;
  setWithinLimits(control, isRound ? roundNumber(next, notation) : next);
}

/** Zag's actions and computed values reach the component through its `control` prop. */
const using =
  <Result>(run: (control: Control, params: Params) => Result) =>
  (params: Params) =>
    run(params.prop("control")(), params);

const hasReached = (cause: "min" | "max") =>
  using((control) => {
    const number = numberOf(control);
    const isAt = !!number && number === toDecimal(control.options[cause]);
    return isAt || passed(number, control.options)?.cause === cause;
  });

export const numberMachine: typeof machine = override<typeof machine, ExtraProps>(machine, {
  actions: {
    // The input's `value` prop does this at once. Zag's comes a frame later, over newer keys.
    syncInputElement() {},
    // Zag would call the focus back a frame later, wherever it has gone since.
    focusInput: ({ event }, zag) => event.type === "INPUT.FOCUS" || zag(),
    // The input's handler has done this already, with or without the focus.
    setValue() {},
    setFormattedValue: using(finishTyping),
    clearValue: using((control) => change(control, "")),
    setRawValue: using((control, { event }) => setWithinLimits(control, toDecimal(event.value))),
    increment: using((control, { event, prop }) => step(control, event.step ?? prop("step"), 1)),
    decrement: using((control, { event, prop }) => step(control, event.step ?? prop("step"), -1)),
    incrementToMax: using((control) => change(control, toDecimal(control.options.max) ?? "")),
    decrementToMin: using((control) => change(control, toDecimal(control.options.min) ?? "")),
    // Only what the user has typed is moved: passing through a stored number edits nothing.
    setClampedValue: using((control) => {
      const limit = passed(draftOf(control)?.value, control.options)?.limit;
      if (limit) change(control, limit);
    }),
    invokeOnInvalid: using((control, { event, prop, computed }) => {
      const cause = passed(numberOf(control), control.options)?.cause;
      if (!cause || event.type === "INPUT.CHANGE") return;
      prop("onValueInvalid")?.({
        reason: cause === "max" ? "rangeOverflow" : "rangeUnderflow",
        value: computed("formattedValue"),
        valueAsNumber: computed("valueAsNumber"),
      });
    }),
  },
  // The scrubber's stand-in cursor is markup with inline styles, which a CSP forbids.
  effects: { setupVirtualCursor() {}, activatePointerLock() {} },
  computed: {
    valueAsNumber: using((control) => Number(numberOf(control))),
    formattedValue: using(formatted),
    isAtMin: hasReached("min"),
    isAtMax: hasReached("max"),
    isOutOfRange: using((control) => !!passed(numberOf(control), control.options)),
  },
});
