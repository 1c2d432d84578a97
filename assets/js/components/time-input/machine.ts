import { CalendarDate, Time, toCalendarDateTime } from "@internationalized/date";
import { type Api, machine } from "@zag-js/date-input";
import { asShown, isoTime, type TimeOfDay } from "../../shared/dates/clock";
import { type Inside, override } from "../../shared/zag";
import type { Typed } from "./keys";

// Zag's machine holds dates. This one holds an ISO time, or "", which follows every key as a native
// input's value does. Zag's own would keep the last whole value while the segments show another.

export interface ExtraProps {
  /** Asks for a new value. */
  report(details: { value: string }): void;
  focusSegment(index: number): void;
}

type Params = Inside<typeof machine, ExtraProps>;
type Display = Api["displayValues"][number];

export const onSomeDay = (time = new Time()) =>
  toCalendarDateTime(new CalendarDate(2000, 1, 1), time);

const spell = (time: TimeOfDay | undefined, { prop }: Params) =>
  time ? String(asShown(time, { granularity: prop("granularity") as "minute" })) : "";

/** The time that the segments show, or "" while one is empty. */
function shown(params: Params): string {
  const display = params.context.get("displayValues")[0] as Display;
  const isWhole = display.isComplete(Object.keys(params.prop("allSegments")) as never);
  return spell(isWhole ? (display.toValue(onSomeDay()) as TimeOfDay) : undefined, params);
}

const isShown = (params: Params) =>
  shown(params) === spell(params.context.get("value")[0] as TimeOfDay | undefined, params);

/** Shows what several keys say together. */
function showTyped({ context, computed }: Params, typed: Typed): void {
  const display = (context.get("displayValues")[0] as Display).copy();
  const { hour, minute = display.minute, second = display.second, setsPeriod, next } = typed;
  Object.assign(display, { hour, minute, second });
  if (hour !== null && /h1/.test(display.hourCycle)) {
    display.hour = hour % 12 || (display.hourCycle === "h12" ? 12 : 0);
    const fallback = (context.get("placeholderValue") as TimeOfDay).hour;
    if (setsPeriod || display.dayPeriod === null)
      display.dayPeriod = Number((setsPeriod ? hour : fallback) >= 12);
  }
  context.set("displayValues", [display]);
  context.set("enteredKeys", next?.digits ?? "");
  const index = computed("segments")[0]?.findIndex(({ type }) => type === next?.unit) ?? -1;
  // The period may come first, and then no key leads to it.
  if (index > (next?.unit === "dayPeriod" ? context.get("activeSegmentIndex") : -1))
    context.set("activeSegmentIndex", index);
}

export const timeMachine: typeof machine = {
  ...override<typeof machine, ExtraProps>(machine, {
    effects: { setupLiveRegion() {} },
    actions: {
      // This ends every edit. There is no need to announce it, since a spin button speaks for itself.
      announceSegmentValue: (params) =>
        isShown(params) || params.prop("report")({ value: shown(params) }),
      confirmPlaceholder() {},
      setSegmentValue: (params, zag) =>
        params.event.typed ? showTyped(params, params.event.typed) : zag(),
      // A value that came from the segments must not wipe those that are half filled.
      syncDisplayValues(params, zag) {
        if (isShown(params)) return;
        params.context.set("enteredKeys", "");
        zag();
      },
      // Zag takes one digit at a time, and empties a segment when a zero is all that is left.
      clearSegmentValue({ context }, zag) {
        context.set("enteredKeys", "0");
        zag();
        context.set("enteredKeys", "");
      },
      // Zag would do it a frame later, when the user may have left.
      focusActiveSegment: ({ context, prop }) =>
        prop("focusSegment")(context.get("activeSegmentIndex")),
    },
  }),
  props({ props, scope }) {
    const time = isoTime(props.value);
    const value = time ? [onSomeDay(time)] : [];
    const usual = machine.props?.({ props: { ...props, value, onValueChange: undefined }, scope });
    return { ...(usual as NonNullable<typeof usual>), report: props.onValueChange };
  },
};
