import {
  type Api,
  connect,
  machine,
  type Service,
  type TimerAction,
  type Props as ZagProps,
} from "@zag-js/timer";
import { type Context, defineComponent, type Item, type Shape } from "salad_ui";
import { passingFocus } from "../shared/browser/button-focus";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  /** `to` is the ISO 8601 moment that it counts down to. */
  options: Options<ZagProps, { to?: string }>;
  state: {
    /** The `to` that `startMs` was worked out for. A new `startMs` would restart the timer. */
    to?: string;
    startMs?: number;
  };
}

const inner = internalsOf<Service>;

const UNITS: Record<string, number> = {
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
};

/** For each running timer, a moment on the clock and what the timer read then. */
const anchors = new WeakMap<object, { at: number; ms: number }>();

// Zag adds up animation frames, which stop in a background tab. These read the clock instead.
const clocked = override(machine, {
  actions: {
    updateTime() {},
    resetTime({ context, prop, scope }) {
      anchors.set(scope, { at: Date.now(), ms: prop("startMs") ?? 0 });
      context.set("currentMs", prop("startMs") ?? 0);
    },
  },
  effects: {
    keepTicking({ context, prop, scope, send }) {
      const sign = prop("countdown") ? -1 : 1;
      const target = prop("targetMs") ?? (prop("countdown") ? 0 : Infinity);
      anchors.set(scope, { at: Date.now(), ms: context.get("currentMs") });

      const read = () => {
        const { at, ms } = anchors.get(scope) as { at: number; ms: number };
        const left = Math.max(0, sign * (target - ms) - (Date.now() - at));
        const now = left ? ms + sign * (Date.now() - at) : target;
        context.set("currentMs", now);
        const interval = prop("interval");
        return Math.min(left, (((-sign * now) % interval) + interval) % interval || interval);
      };
      const tick = () => {
        timer = setTimeout(tick, read());
        send({ type: "TICK" });
      };
      let timer = setTimeout(tick, read());
      return () => {
        clearTimeout(timer);
        read();
      };
    },
  },
});

/** A unit's digits. A countdown rounds up, so that it shows zero only when it is over. */
function digits({ value: unit }: Item, timer: Context<Api, Data>): string {
  const sizes = timer.items().map(({ value }) => UNITS[value] ?? 1);
  const [size = 1, smallest] = [UNITS[unit], Math.min(...sizes)];
  const round = inner(timer).prop("countdown") ? Math.ceil : Math.floor;
  const ms = round(inner(timer).context.get("currentMs") / smallest) * smallest;
  const above = Math.min(...sizes.filter((other) => other > size));
  return String(Math.floor((ms % above) / size)).padStart(size === 1 ? 3 : 2, "0");
}

export default defineComponent({
  name: "timer",
  machine: clocked,
  connect,
  types: {} as Data,
  restartOn: ["countdown", "targetMs"],

  props({ to }, { state }) {
    if (!to) return {};
    if (state.to !== to)
      Object.assign(state, { to, startMs: Math.max(1, Date.parse(to) - Date.now()) });
    return { countdown: true, autoStart: true, startMs: state.startMs };
  },

  item: ({ value }) => ({ type: value }),
  parts: {
    area: (api) => ({ ...api.getAreaProps(), "aria-label": undefined }),
    "action-trigger": (api, { value, el }, timer) =>
      passingFocus(api.getActionTriggerProps({ action: value as TimerAction }), el, timer.el),
    "item-value": (_api, item, timer) => ({ children: digits(item, timer) }),
  },
});
