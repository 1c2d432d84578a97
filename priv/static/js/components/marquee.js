/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  prefersStillness
} from "../chunks/UCSFA6CL.js";
import {
  t
} from "../chunks/THLFGV2E.js";
import "../chunks/GWC6ES3C.js";
import {
  createAnatomy
} from "../chunks/FDNQJNJH.js";
import {
  createMachine
} from "../chunks/HRVV6NLS.js";
import {
  dataAttr,
  defineComponent,
  mergeWithDefault
} from "../chunks/W5DVWDNV.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// node_modules/@zag-js/marquee/dist/marquee.anatomy.mjs
var anatomy = createAnatomy("marquee").parts("root", "viewport", "content", "edge", "item");
var parts = anatomy.build();

// node_modules/@zag-js/marquee/dist/marquee.dom.mjs
var dom = {
  getRootId: (ctx) => ctx.ids?.root ?? `marquee:${ctx.id}`,
  getViewportId: (ctx) => ctx.ids?.viewport ?? `marquee:${ctx.id}:viewport`,
  getContentId: (ctx, index) => ctx.ids?.content?.(index) ?? `marquee:${ctx.id}:content:${index}`,
  getRootEl: (ctx) => ctx.getById(dom.getRootId(ctx)),
  getViewportEl: (ctx) => ctx.getById(dom.getViewportId(ctx)),
  getContentEl: (ctx, index) => ctx.getById(dom.getContentId(ctx, index))
};

// node_modules/@zag-js/marquee/dist/marquee.utils.mjs
var getEdgePositionStyles = (options) => {
  const { side } = options;
  switch (side) {
    case "start":
      return {
        top: 0,
        insetInlineStart: 0,
        height: "100%"
      };
    case "end":
      return {
        top: 0,
        insetInlineEnd: 0,
        height: "100%"
      };
    case "top":
      return {
        top: 0,
        insetInline: 0,
        width: "100%"
      };
    case "bottom":
      return {
        bottom: 0,
        insetInline: 0,
        width: "100%"
      };
  }
};
var getMarqueeTranslate = (options) => {
  const { side, dir } = options;
  if (side === "top") {
    return "-100%";
  }
  if (side === "bottom") {
    return "100%";
  }
  const shouldBeNegative = side === "start" && dir === "ltr" || side === "end" && dir === "rtl";
  return shouldBeNegative ? "-100%" : "100%";
};
function calculateDuration(options) {
  const { contentSize, speed, multiplier, autoFill } = options;
  if (autoFill) {
    return contentSize * multiplier / speed;
  }
  return contentSize / speed;
}

// node_modules/@zag-js/marquee/dist/marquee.connect.mjs
var defaultTranslations = {
  root: "Marquee content"
};
function connect(service, normalize) {
  const { scope, send, context, computed, prop } = service;
  const translations = mergeWithDefault(defaultTranslations, prop("translations"));
  const side = prop("side");
  const paused = context.get("paused");
  const duration = context.get("duration");
  const orientation = computed("orientation");
  const multiplier = computed("multiplier");
  const isVertical = computed("isVertical");
  return {
    paused,
    orientation,
    side,
    multiplier,
    contentCount: multiplier + 1,
    pause() {
      send({ type: "PAUSE" });
    },
    resume() {
      send({ type: "RESUME" });
    },
    togglePause() {
      send({ type: "TOGGLE_PAUSE" });
    },
    restart() {
      send({ type: "RESTART" });
    },
    getRootProps() {
      const dir = prop("dir");
      return normalize.element({
        ...parts.root.attrs,
        id: dom.getRootId(scope),
        dir,
        role: "region",
        "aria-roledescription": "marquee",
        "aria-live": "off",
        "aria-label": translations.root,
        "data-state": paused ? "paused" : "idle",
        "data-orientation": orientation,
        "data-paused": dataAttr(paused),
        onMouseEnter: prop("pauseOnInteraction") ? () => send({ type: "PAUSE" }) : void 0,
        onMouseLeave: prop("pauseOnInteraction") ? () => send({ type: "RESUME" }) : void 0,
        onFocusCapture: prop("pauseOnInteraction") ? (event) => {
          if (event.target !== event.currentTarget) {
            send({ type: "PAUSE" });
          }
        } : void 0,
        onBlurCapture: prop("pauseOnInteraction") ? (event) => {
          if (!event.currentTarget.contains(event.relatedTarget)) {
            send({ type: "RESUME" });
          }
        } : void 0,
        style: {
          display: "flex",
          flexDirection: orientation === "vertical" ? "column" : "row",
          position: "relative",
          // Essential for clipping scrolling content
          overflow: "hidden",
          // CSS containment for performance - prevents layout recalculation of parent elements
          contain: "layout style paint",
          "--marquee-duration": `${duration}s`,
          "--marquee-spacing": prop("spacing"),
          "--marquee-delay": `${prop("delay")}s`,
          "--marquee-loop-count": prop("loopCount") === 0 ? "infinite" : prop("loopCount").toString(),
          "--marquee-translate": getMarqueeTranslate({ side, dir })
        }
      });
    },
    getViewportProps() {
      return normalize.element({
        ...parts.viewport.attrs,
        id: dom.getViewportId(scope),
        "data-part": "viewport",
        "data-orientation": orientation,
        "data-side": side,
        onAnimationIteration(event) {
          if (event.target === dom.getContentEl(scope, 0)) {
            prop("onLoopComplete")?.();
          }
        },
        onAnimationEnd(event) {
          if (event.target === dom.getContentEl(scope, 0)) {
            prop("onComplete")?.();
          }
        },
        style: {
          display: "flex",
          [isVertical ? "height" : "width"]: "100%",
          // For bottom/end sides, reverse flex direction so clones appear on the correct side
          flexDirection: orientation === "vertical" ? side === "bottom" ? "column-reverse" : "column" : side === "end" ? "row-reverse" : "row"
        }
      });
    },
    getContentProps(props) {
      const { index } = props;
      const clone = index > 0;
      return normalize.element({
        ...parts.content.attrs,
        id: dom.getContentId(scope, index),
        dir: prop("dir"),
        "data-part": "content",
        "data-index": index,
        "data-orientation": orientation,
        "data-side": side,
        "data-reverse": prop("reverse") ? "" : void 0,
        "data-clone": dataAttr(clone),
        role: clone ? "presentation" : void 0,
        "aria-hidden": clone ? true : void 0,
        style: {
          // Essential layout for marquee content
          display: "flex",
          flexDirection: orientation === "vertical" ? "column" : "row",
          flexShrink: 0,
          // Force compositor layer to prevent flicker during animation reset
          backfaceVisibility: "hidden",
          WebkitBackfaceVisibility: "hidden",
          willChange: paused ? "auto" : "transform",
          transform: "translateZ(0)",
          [isVertical ? "minWidth" : "minHeight"]: "auto",
          // Prevent subpixel rendering issues that cause flicker in Firefox
          contain: "paint"
        }
      });
    },
    getEdgeProps(props) {
      const { side: side2 } = props;
      const dir = prop("dir");
      return normalize.element({
        ...parts.edge.attrs,
        dir,
        "data-part": "edge",
        "data-side": side2,
        "data-orientation": orientation,
        style: {
          pointerEvents: "none",
          position: "absolute",
          ...getEdgePositionStyles({ side: side2, dir })
        }
      });
    },
    getItemProps() {
      return normalize.element({
        ...parts.item.attrs,
        dir: prop("dir"),
        style: {
          [isVertical ? "marginBlock" : "marginInline"]: "calc(var(--marquee-spacing) / 2)"
        }
      });
    }
  };
}

// node_modules/@zag-js/marquee/dist/marquee.machine.mjs
var machine = createMachine({
  props({ props }) {
    return {
      dir: "ltr",
      side: "start",
      speed: 50,
      delay: 0,
      loopCount: 0,
      spacing: "1rem",
      autoFill: false,
      pauseOnInteraction: false,
      reverse: false,
      defaultPaused: false,
      ...props
    };
  },
  refs() {
    return {
      dimensions: void 0,
      initialDurationSet: false
    };
  },
  context({ prop, bindable }) {
    return {
      paused: bindable(() => ({
        value: prop("paused"),
        defaultValue: prop("defaultPaused"),
        onChange(value) {
          prop("onPauseChange")?.({ paused: value });
        }
      })),
      duration: bindable(() => ({
        defaultValue: 2e3 / Math.max(1e-3, prop("speed"))
      }))
    };
  },
  initialState() {
    return "idle";
  },
  computed: {
    orientation: ({ prop }) => {
      const side = prop("side");
      return side === "top" || side === "bottom" ? "vertical" : "horizontal";
    },
    isVertical: ({ prop }) => {
      const side = prop("side");
      return side === "top" || side === "bottom";
    },
    multiplier: ({ refs, prop }) => {
      if (!prop("autoFill")) return 1;
      const dimensions = refs.get("dimensions");
      if (!dimensions) return 1;
      const { rootSize, contentSize } = dimensions;
      if (contentSize === 0) return 1;
      return contentSize < rootSize ? Math.ceil(rootSize / contentSize) : 1;
    }
  },
  watch({ track, action, prop }) {
    track([() => prop("speed")], () => {
      action(["recalculateDuration", "restartAnimation"]);
    });
    track([() => prop("spacing"), () => prop("side")], () => {
      action(["recalculateDuration"]);
    });
  },
  on: {
    PAUSE: {
      actions: ["setPaused"]
    },
    RESUME: {
      actions: ["setResumed"]
    },
    TOGGLE_PAUSE: {
      actions: ["togglePaused"]
    },
    RESTART: {
      actions: ["restartAnimation"]
    }
  },
  effects: ["trackDimensions"],
  states: {
    idle: {}
  },
  implementations: {
    actions: {
      setPaused({ context }) {
        context.set("paused", true);
      },
      setResumed({ context }) {
        context.set("paused", false);
      },
      togglePaused({ context }) {
        context.set("paused", (prev) => !prev);
      },
      restartAnimation({ scope }) {
        const viewportEl = dom.getViewportEl(scope);
        if (!viewportEl) return;
        const contentElements = viewportEl.querySelectorAll('[data-part="content"]');
        contentElements.forEach((el) => {
          el.style.animation = "none";
          el.offsetHeight;
          el.style.animation = "";
        });
      },
      recalculateDuration({ refs, computed, context, prop }) {
        const dimensions = refs.get("dimensions");
        if (!dimensions) return;
        const { rootSize, contentSize } = dimensions;
        const duration = calculateDuration({
          rootSize,
          contentSize,
          speed: Math.max(1e-3, prop("speed")),
          multiplier: computed("multiplier"),
          autoFill: prop("autoFill")
        });
        context.set("duration", duration);
      }
    },
    effects: {
      trackDimensions({ scope, refs, computed, context, prop }) {
        const rootEl = dom.getRootEl(scope);
        const contentEl = dom.getContentEl(scope, 0);
        if (!rootEl || !contentEl) return;
        const win = scope.getWin();
        const measureDimensions = () => {
          const rootSize = computed("isVertical") ? rootEl.clientHeight : rootEl.clientWidth;
          const contentSize = computed("isVertical") ? contentEl.clientHeight : contentEl.clientWidth;
          return { rootSize, contentSize };
        };
        const exec = () => {
          const { rootSize, contentSize } = measureDimensions();
          if (rootSize > 0 && contentSize > 0) {
            refs.set("dimensions", { rootSize, contentSize });
            if (!refs.get("initialDurationSet")) {
              const duration = calculateDuration({
                rootSize,
                contentSize,
                speed: Math.max(1e-3, prop("speed")),
                multiplier: computed("multiplier"),
                autoFill: prop("autoFill")
              });
              context.set("duration", duration);
              refs.set("initialDurationSet", true);
            }
          }
        };
        let rafId = null;
        const observer = new win.ResizeObserver(() => {
          if (rafId !== null) return;
          rafId = win.requestAnimationFrame(() => {
            const { rootSize, contentSize } = measureDimensions();
            refs.set("dimensions", { rootSize, contentSize });
            rafId = null;
          });
        });
        observer.observe(rootEl);
        observer.observe(contentEl);
        exec();
        return () => {
          observer.disconnect();
          if (rafId !== null) win.cancelAnimationFrame(rafId);
        };
      }
    }
  }
});

// assets/js/components/marquee.ts
function timingOf(motion) {
  const { duration, delay = 0, currentIteration } = motion.effect?.getComputedTiming() ?? {};
  const [time, loop] = [Number(motion.currentTime), currentIteration ?? 0];
  return { duration: Number(duration), delay, time, loop };
}
function copyOf(content) {
  const copy = content.cloneNode(true);
  for (const el of [copy, ...copy.querySelectorAll("*")]) {
    for (const name of el.getAttributeNames()) {
      if (/^(id|name|data-part|data-component|(data-)?phx-.*)$/.test(name))
        el.removeAttribute(name);
    }
  }
  return copy;
}
function fit(marquee) {
  const { el, options, state } = marquee;
  const [viewport, content, copies] = ["viewport", "content", "copies"].map(
    (name) => marquee.part(name)
  );
  const { motion } = state;
  if (!motion || !viewport || !content || prefersStillness()) return;
  const { side = "start", speed = 50, delay = 0, loopCount, reverse } = options;
  const isVertical = /top|bottom/.test(side);
  const [size, room] = isVertical ? [content.offsetHeight, el.clientHeight] : [content.offsetWidth, el.clientWidth];
  if (!size) return;
  const count = Math.ceil(room / size);
  if (state.html !== content.innerHTML || copies?.childElementCount !== count) {
    copies?.replaceChildren(...Array.from({ length: count }, () => copyOf(content)));
    state.html = content.innerHTML;
  }
  const shift = !isVertical && el.matches(":dir(rtl)") ? size : -size;
  const duration = size / speed * 1e3;
  const direction = /end|bottom/.test(side) !== !!reverse ? "reverse" : "normal";
  const before = timingOf(motion);
  motion.effect = new KeyframeEffect(
    viewport,
    { translate: ["0 0", isVertical ? `0 ${shift}px` : `${shift}px 0`] },
    { duration, direction, delay: delay * 1e3, iterations: loopCount || Infinity }
  );
  if (before.loop && before.duration !== duration) {
    const into = (before.time - before.delay) % before.duration;
    motion.currentTime = delay * 1e3 + before.loop * duration + into;
  }
  run(marquee);
}
function run(marquee) {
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
var marquee_default = defineComponent({
  name: "marquee",
  // Zag's effects measure the content for its CSS animation, which is not used.
  machine: { ...machine, effects: [] },
  connect,
  types: {},
  owns: { paused: { parse: Boolean, callback: "onPauseChange" } },
  props(_options, marquee) {
    if (marquee.state.motion) queueMicrotask(() => fit(marquee));
    return {};
  },
  parts: {
    root(api, _item, { options }) {
      const { onMouseEnter, onMouseLeave, onFocusCapture, ...props } = api.getRootProps();
      return {
        ...props,
        "aria-live": void 0,
        "aria-roledescription": t(options, "marquee"),
        "data-auto-fill": options.autoFill,
        style: { "--marquee-spacing": options.spacing ?? "1rem" },
        // A finger that lifts has left, though the mouse's events and the focus of its tap stay.
        onPointerEnter: onMouseEnter,
        onPointerLeave: onMouseLeave,
        onFocusCapture: (event) => event.target.matches(":focus-visible") && onFocusCapture?.(event)
      };
    },
    viewport: () => ({}),
    content: () => ({}),
    copies: () => ({})
  },
  commands: {
    restart(_api, _params, marquee) {
      marquee.state.isOver = false;
      if (marquee.state.motion) marquee.state.motion.currentTime = 0;
      run(marquee);
    }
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
  painted: (_api, marquee) => run(marquee)
});
export {
  marquee_default as default
};
