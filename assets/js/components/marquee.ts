import { connect, machine, type Props as ZagProps } from "@zag-js/marquee";
import { type Context, defineComponent, type Props, type Shape } from "salad_ui";
import { prefersStillness } from "../shared/browser/motion";
import { t } from "../shared/text/translate";
import type { Options } from "../shared/types";

interface Data extends Shape {
  options: Options<ZagProps>;
  values: { paused: boolean };
  state: {
    motion?: Animation;
    /** The markup that the copies were made from. */
    html?: string;
    /** The timer for the end of the current loop. */
    loopEnd?: number;
    /** It has run its `loop-count`. Playing a finished animation would start it again. */
    isOver?: boolean;
  };
}

type Marquee = Context<unknown, Data>;

/** Where an animation stands, in milliseconds and in whole loops. */
function timingOf(motion: Animation) {
  const { duration, delay = 0, currentIteration } = motion.effect?.getComputedTiming() ?? {};
  const [time, loop] = [Number(motion.currentTime), currentIteration ?? 0];
  return { duration: Number(duration), delay, time, loop };
}

// The motion is one scripted animation, not Zag's CSS one, which would restart if a patch moved it.

/** A picture of the content, with nothing that LiveView, a form or a hook would take for its own. */
function copyOf(content: HTMLElement): HTMLElement {
  const copy = content.cloneNode(true) as HTMLElement;
  for (const el of [copy, ...copy.querySelectorAll("*")]) {
    for (const name of el.getAttributeNames()) {
      if (/^(id|name|data-part|data-component|(data-)?phx-.*)$/.test(name))
        el.removeAttribute(name);
    }
  }
  return copy;
}

/** Fits the copies and the motion to the content's size, and stays at the same place. */
function fit(marquee: Marquee): void {
  const { el, options, state } = marquee;
  const [viewport, content, copies] = ["viewport", "content", "copies"].map((name) =>
    marquee.part(name),
  );
  const { motion } = state;
  if (!motion || !viewport || !content || prefersStillness()) return;

  const { side = "start", speed = 50, delay = 0, loopCount, reverse } = options;
  const isVertical = /top|bottom/.test(side);
  const [size, room] = isVertical
    ? [content.offsetHeight, el.clientHeight]
    : [content.offsetWidth, el.clientWidth];
  if (!size) return;
  const count = Math.ceil(room / size);
  if (state.html !== content.innerHTML || copies?.childElementCount !== count) {
    copies?.replaceChildren(...Array.from({ length: count }, () => copyOf(content)));
    state.html = content.innerHTML;
  }

  const shift = !isVertical && el.matches(":dir(rtl)") ? size : -size;
  const duration = (size / speed) * 1000;
  const direction = /end|bottom/.test(side) !== !!reverse ? "reverse" : "normal";
  const before = timingOf(motion);
  motion.effect = new KeyframeEffect(
    viewport,
    { translate: ["0 0", isVertical ? `0 ${shift}px` : `${shift}px 0`] },
    { duration, direction, delay: delay * 1000, iterations: loopCount || Infinity },
  );
  if (before.loop && before.duration !== duration) {
    const into = (before.time - before.delay) % before.duration;
    motion.currentTime = delay * 1000 + before.loop * duration + into;
  }
  run(marquee);
}

/** Plays or pauses, and asks to hear when the current loop ends. */
function run(marquee: Marquee): void {
  const { motion } = marquee.state;
  clearTimeout(marquee.state.loopEnd);
  if (!motion?.effect || marquee.state.isOver) return;
  if (marquee.values.paused) motion.pause();
  else motion.play();

  if (marquee.values.paused || !marquee.isMapped("loop-complete")) return;
  const { duration, delay, time, loop } = timingOf(motion);
  const left = delay + (loop + 1) * duration - time;
  marquee.state.loopEnd = setTimeout(() => {
    if (timingOf(motion).loop > loop) marquee.emit("loop-complete");
    run(marquee);
  }, left + 20);
}

export default defineComponent({
  name: "marquee",
  // Zag's effects measure the content for its CSS animation, which is not used.
  machine: { ...machine, effects: [] },
  connect,
  types: {} as Data,
  owns: { paused: { parse: Boolean, callback: "onPauseChange" } },

  props(_options, marquee) {
    // After the paint, when the patched content has its size.
    if (marquee.state.motion) queueMicrotask(() => fit(marquee));
    return {};
  },

  parts: {
    root(api, _item, { options }) {
      const { onMouseEnter, onMouseLeave, onFocusCapture, ...props }: Props = api.getRootProps();
      return {
        ...props,
        "aria-live": undefined,
        "aria-roledescription": t(options, "marquee"),
        "data-auto-fill": options.autoFill,
        style: { "--marquee-spacing": options.spacing ?? "1rem" },
        // A finger that lifts has left, though the mouse's events and the focus of its tap stay.
        onPointerEnter: onMouseEnter,
        onPointerLeave: onMouseLeave,
        onFocusCapture: (event: FocusEvent) =>
          (event.target as Element).matches(":focus-visible") && onFocusCapture?.(event),
      };
    },
    viewport: () => ({}),
    content: () => ({}),
    copies: () => ({}),
  },

  commands: {
    restart(_api, _params, marquee) {
      marquee.state.isOver = false;
      if (marquee.state.motion) marquee.state.motion.currentTime = 0;
      run(marquee);
    },
  },

  setup(marquee) {
    const { state } = marquee;
    state.motion = new Animation();
    state.motion.onfinish = () => {
      state.isOver = true;
      marquee.emit("complete");
    };
    const observer = new ResizeObserver(() => fit(marquee));
    for (const el of [marquee.el, marquee.part("content")]) if (el) observer.observe(el);
    return () => {
      observer.disconnect();
      clearTimeout(state.loopEnd);
      state.motion?.cancel();
    };
  },
  painted: (_api, marquee) => run(marquee),
});
