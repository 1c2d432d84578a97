// Where a control differs from its twin on purpose. Nothing else is excused.
import { setTimeout } from "node:timers/promises";
import { ANSWER_MS } from "../../js/forms/offers";
import type { Value } from "./side";
import type { Row } from "./table";

/**
 * A control keeps a change that was made before the join, and sends it then. A native input loses
 * it. So the twin acts only once it has joined, and the two must end the same.
 */
export const twinWaitsForJoin = (row: Row) => !row.isNative || !!row.isWrapped;

/**
 * A control takes the server's value and options even while it has the focus, and keeps that focus.
 * A native input does neither, so `in-page/steady-focus.ts` has the twin do the same.
 */
export const hasSteadyTwin = (row: Row) => !row.isNative;

/**
 * A list is in the order that the user picked, and is `[""]` only when empty. The twin's is in the
 * order of its options, and always begins with the `""` of its hidden input.
 */
export function asList(row: Row, value: unknown) {
  if (!Array.isArray(value)) return value;
  const items = value.filter((item) => item !== "");
  return row.kind.options ? items.sort() : items;
}

/**
 * A control of several elements is one input to its bindings: the focus moves within it unreported,
 * and `value` is the whole value. Each of the twin's elements reports for itself.
 */
export function asOneInput(row: Row, events) {
  const isWhole = !row.twin.isGroup && !row.twin.attrs?.multiple && !row.only && !row.isButton;
  const isMove = (blur, focus) => blur?.event === "blur" && focus?.event === "focus";
  return events
    .filter(
      (it, at) => !row.twin.isGroup || !(isMove(it, events[at + 1]) || isMove(events[at - 1], it)),
    )
    .map(({ value, ...event }) => (isWhole ? { ...event, value } : event));
}

/** A key that leaves a number as it was, such as the last two of "0.0", is no change to a control. */
export function withoutRespellings({ kind }: Row, twinsEvents) {
  if (!kind.meaning) return twinsEvents;
  let last: Value;
  return twinsEvents.filter(({ target, params }) => {
    const [was, is] = [last, params?.x ?? last];
    last = is;
    return target?.[1] !== "x" || kind.meaning(was) !== kind.meaning(is);
  });
}

/**
 * A control keeps a stored choice that it has never offered, where a native one erases it. So the
 * twin's LiveView gives that choice an option, as `SaladUI.Twins.Stored` says.
 *
 * A control also keeps a choice whose option leaves in the reply to its pick, or with a reconnect.
 * The twin cannot know of those, so options are withdrawn only while nothing is on its way.
 */
export const menusFor = (network: string, menu: string) =>
  network === "fast" ? ["0123", "3210", "01", "231", "13"] : [[...menu].reverse().join("")];

export const untilPicksAreAnswered = () => setTimeout(ANSWER_MS);
