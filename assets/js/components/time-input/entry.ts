// How keys, pastes and fills become the time that the control holds.
import type { Time } from "@internationalized/date";
import type { Api, Service, Props as ZagProps } from "@zag-js/date-input";
import type { Context, Shape } from "salad_ui";
import { asShown, type Clock, clockFormat, isoTime } from "../../shared/dates/clock";
import { isRefusal, readText } from "../../shared/dates/read";
import type { Refusal } from "../../shared/inputs/validity";
import { cleanText, plainCharacters } from "../../shared/text/clean-text";
import { localeOf } from "../../shared/text/locale";
import type { Options } from "../../shared/types";
import { internalsOf } from "../../shared/zag";
import { readKeys } from "./keys";
import type { ExtraProps } from "./machine";

interface Own extends Clock {
  /** ISO 8601 times. */
  min?: string;
  max?: string;
  placeholderValue?: string;
  describedby?: string;
}

export interface Data extends Shape {
  options: Options<ZagProps, Own>;
  values: { value: string };
  state: {
    /** What was typed in a row, from the hour on. */
    keys?: string;
    /** Whether the keys left the hour empty, since no clock has what they spell. */
    isMistyped?: boolean;
    /** Why the last paste changed nothing. It shows until the user goes on. */
    refusal?: Refusal;
  };
}

export type Input = Context<Api, Data>;
export type Segment = ReturnType<Api["getSegments"]>[number];

export const inner = internalsOf<Service>;

export const parse = (raw: unknown) => String(isoTime(raw) ?? "");

export const isNumber = ({ type }: Segment) => /^(hour|minute|second)$/.test(type);

export function setValue(input: Input, value: string): void {
  const report = inner(input).prop("report" as never) as ExtraProps["report"];
  input.state.isMistyped = false;
  if (value !== input.values.value) report({ value });
  if (!value) input.api.clearValue();
}

function readTime(text: string, options: Data["options"]): Time | Refusal {
  const said = readText(text, { locale: localeOf(options), holds: "time" });
  if (isRefusal(said)) return said;
  if (said.zones.length) return { cause: "zoned" };
  if (!said.time || (options.granularity === "hour" && said.time.minute))
    return { cause: "unreadable" };
  return asShown(said.time, options);
}

/** Forgets the keys and the paste so far. */
export function startOver(input: Input): void {
  const { refusal } = input.state;
  input.state.keys = input.state.refusal = undefined;
  if (refusal) input.repaint();
}

function press(input: Input, segment: Segment, key: string): void {
  const { send, context } = inner(input);
  const { state } = input;
  state.refusal = undefined;
  if (state.keys !== undefined || (segment.type === "hour" && /\d/.test(key)))
    state.keys = (state.keys ?? "") + key;
  const typed = state.keys ? readKeys(state.keys, input.options) : undefined;
  state.isMistyped = typed?.hour === null;
  if (typed || !/[:. ]/.test(key)) send({ type: "SEGMENT.INPUT", segment, input: key, typed });
  else if (context.get("enteredKeys")) send({ type: "SEGMENT.ARROW_RIGHT" });
}

/** Takes what fits one segment as keys, and other text as a whole time. */
export function enter(input: Input, segment: Segment, text: string): void {
  if (input.options.readonly || input.api.disabled) return;
  const keys = text.length > 1 ? cleanText(text) : plainCharacters(text);
  if (keys.length < 2 || (isNumber(segment) ? /^\d\d$/ : /^\D\D$/).test(keys)) {
    // The first letter of 午後 is that of 午前 too, so letters stay together.
    for (const key of keys.match(/\d|\D+/g) ?? []) press(input, segment, key);
    return;
  }
  takeWhole(input, text);
}

/** A script or autofill has written into a box, with no keys: a whole time, or a unit of this one. */
export function takeFill(input: Input, segment: Segment, text: string): void {
  const digits = cleanText(text);
  if (!input.options.readonly && !input.api.disabled) {
    if (/^\d\d?$/.test(digits)) takeUnit(input, segment, Number(digits));
    else takeWhole(input, text);
  }
  input.repaint();
}

function takeUnit(input: Input, segment: Segment, number: number): void {
  const time = isoTime(input.values.value);
  const isHour = segment.type === "hour";
  if (!time || !isNumber(segment) || number >= (isHour ? 24 : 60)) return;
  const { hour12 } = clockFormat(input.options).resolvedOptions();
  const keepsPeriod = isHour && hour12 && number >= 1 && number <= 12;
  const unit = keepsPeriod ? (number % 12) + (time.hour < 12 ? 0 : 12) : number;
  setValue(input, String(time.set({ [segment.type]: unit })));
}

function takeWhole(input: Input, text: string): void {
  const time = readTime(text, input.options);
  startOver(input);
  if (isRefusal(time)) input.state.refusal = time;
  else setValue(input, String(time));
  input.repaint();
}
