/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  stateless
} from "../chunks/YHJUTYDW.js";
import {
  dispatchCommand
} from "../chunks/TK4S6JIY.js";
import {
  onEscape,
  onHotkey
} from "../chunks/CEKACUIU.js";
import {
  trackDismissableBranch
} from "../chunks/ER27CHQH.js";
import "../chunks/YTE56LCE.js";
import "../chunks/HRVV6NLS.js";
import {
  addDomEvent,
  callAll,
  defineComponent
} from "../chunks/W5DVWDNV.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import {
  afterEachPatch,
  markReturnFocus,
  toOps,
  viewOf
} from "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// assets/js/components/toast/askers.ts
var listenerOf = (el) => viewOf(el) ?? document.querySelector("[data-phx-main]") ?? void 0;
var hasGone = (view) => view !== void 0 && !view?.isConnected;
function withAskers({ view, ...params }, toaster) {
  const listener = listenerOf(toaster);
  const asker = view ? document.getElementById(view) : listener;
  for (const name of ["action", "cancel"]) params[name] &&= { ...params[name], asker };
  return { ...params, listener };
}
function isStranded({ asker, event, handler = event }) {
  return hasGone(asker) && !!handler && toOps(handler.ops ?? handler).some(([kind]) => kind === "push");
}

// assets/js/components/toast/earlier.ts
var respelt = ({ variant, ...params }) => variant ? { type: variant, ...params } : params;
var cardClass = (toast, toaster = {}) => [
  ...toast.unstyled ? [] : ["salad-toast-item", toaster.class],
  toast.color ?? toaster.colors?.[toast.type],
  toast.class
].filter(Boolean).join(" ");
var iconOf = (toast, toaster = {}) => toast.icon ?? toaster.icons?.[toast.type];

// assets/js/components/toast/stack.ts
var PEEK = 10;
function pileUp(cards, isAtTop) {
  const farEdge = (el) => el.offsetTop + (isAtTop ? el.offsetHeight : 0);
  const front = cards.at(-1);
  const measures = cards.toReversed().map((el, depth) => ({
    el,
    depth,
    shift: `${farEdge(front) - farEdge(el) + depth * (isAtTop ? PEEK : -PEEK)}px`,
    excess: `${el.offsetHeight - front.offsetHeight}px`
  }));
  for (const { el, ...values } of measures) {
    for (const [name, value] of Object.entries(values)) {
      el.style.setProperty(`--salad-toast-${name}`, String(value));
    }
  }
}

// assets/js/components/toast/swipe.ts
var FAR = 40;
function isOnText({ target, clientX: x, clientY: y }) {
  return [...target.childNodes].some((node) => {
    if (!(node instanceof Text)) return false;
    const range = new Range();
    range.selectNode(node);
    return [...range.getClientRects()].some(
      ({ left, right, top, bottom }) => x >= left - 4 && x <= right + 4 && y >= top && y <= bottom
    );
  });
}
function outward(el, corner, x, y) {
  const [edge, side = ""] = corner.split("-");
  const start = el.matches(":dir(rtl)") ? 1 : -1;
  const ways = { left: -1, right: 1, start, end: -start };
  const way = ways[side] ?? Math.sign(x);
  if (Math.abs(x) >= Math.abs(y)) return [Math.sign(x) === way ? x : 0, 0];
  return [0, y < 0 === (edge === "top") ? y : 0];
}
function swipeProps(state, { corner, onMove, onAway }) {
  const swipeOf = ({ pointerId }) => state.swipe?.pointerId === pointerId ? state.swipe : void 0;
  function end(event) {
    const swipe = swipeOf(event);
    if (!swipe) return;
    state.swipe = void 0;
    if (event.type === "pointerup" && Math.hypot(...swipe.offset) >= FAR) onAway(swipe.offset);
    else onMove();
  }
  return {
    onPointerDown(event) {
      const { button: button2, clientX, clientY, isPrimary, pointerId, pointerType, target } = event;
      if (button2 || !isPrimary || target.closest("button,a")) return;
      if (pointerType === "mouse" && isOnText(event)) return;
      const el = event.currentTarget;
      event.preventDefault();
      el.setPointerCapture(pointerId);
      state.swipe = { el, pointerId, from: [clientX, clientY], offset: [0, 0] };
      onMove();
    },
    onPointerMove(event) {
      const swipe = swipeOf(event);
      if (!swipe) return;
      const [x, y] = swipe.from;
      swipe.offset = outward(swipe.el, corner(), event.clientX - x, event.clientY - y);
      onMove();
    },
    onPointerUp: end,
    onPointerCancel: end
  };
}

// assets/js/components/toast/toasts.ts
var TYPES = ["default", "success", "error", "warning", "info", "loading"];
var Toasts = class {
  constructor() {
    this.all = [];
    this.made = 0;
    this.running = [];
    this.since = 0;
  }
  find(id) {
    return this.all.find((toast) => toast.id === String(id));
  }
  /** Adds a toast, or changes the one that has this id and starts its time again. */
  put({ id = `toast-${++this.made}`, ...fields }) {
    if (fields.type && !TYPES.includes(fields.type)) {
      throw new Error(`"${fields.type}" is not a toast's type. Use one of: ${TYPES.join(", ")}`);
    }
    const toast = this.all.find((it) => it.id === String(id) && !it.closed);
    if (!(toast || fields.title || fields.description || fields.template)) {
      throw new Error("a toast needs a title");
    }
    this.pause();
    this.all = this.all.filter((it) => it === toast || it.id !== String(id));
    if (toast) Object.assign(toast, fields, { age: 0 });
    else this.all.push({ id: String(id), type: "default", ...fields, age: 0 });
  }
  /** Lets time pass for these toasts only, until the first of them is due. */
  run(toasts, usual, onDue) {
    this.pause();
    const left = ({ duration, type, age }) => (duration === "infinity" ? Infinity : duration ?? (type === "loading" ? Infinity : usual)) - age;
    const [next] = [...toasts].sort((a, b) => left(a) - left(b));
    this.running = toasts;
    this.since = performance.now();
    if (next && left(next) < 2 ** 31) this.timer = window.setTimeout(() => onDue(next), left(next));
  }
  pause() {
    clearTimeout(this.timer);
    for (const toast of this.running.splice(0)) toast.age += performance.now() - this.since;
  }
};
var parked = /* @__PURE__ */ new Map();
var HANDOVER_MS = 1e4;
function park(id, toasts) {
  toasts.pause();
  toasts.all = toasts.all.filter(({ closed }) => !closed);
  parked.set(id, { toasts, at: performance.now() });
}
function adopt(id) {
  const earlier = parked.get(id);
  parked.delete(id);
  return earlier && performance.now() - earlier.at < HANDOVER_MS ? earlier.toasts : new Toasts();
}

// assets/js/components/toast/flash.ts
defineComponent({
  name: "toast-flash",
  ...stateless,
  types: {},
  painted(_api, flash) {
    const { messages = [], toaster } = flash.options;
    const before = flash.state.seen ?? [];
    flash.state.seen = messages.map((message) => JSON.stringify(message));
    for (const message of messages) {
      if (before.includes(JSON.stringify(message))) continue;
      queueMicrotask(() => {
        dispatchCommand(String(toaster), "add", { ...message.toast, view: viewOf(flash.el)?.id });
        flash.emit("shown", { key: message.key });
      });
    }
  }
});

// assets/js/components/toast.ts
function toastsOf({ el, state }) {
  state.toasts ??= adopt(el.id);
  return state.toasts;
}
var shown = (toaster) => toastsOf(toaster).all.filter(({ closed }) => !closed).slice(-(toaster.options.visibleToasts ?? 3));
var isPaused = ({ state }, { id }) => state.paused === "all" || !!state.paused?.includes(id);
function leave({ el, state }) {
  if (!el.contains(document.activeElement)) return;
  state.opener?.()?.focus({ preventScroll: true });
  if (el.contains(document.activeElement)) document.activeElement.blur();
}
function dismiss(toaster, toast, reason) {
  if (toast.closed) return;
  const item = toaster.items().find(({ value }) => value === toast.id);
  if (item?.el.contains(document.activeElement)) leave(toaster);
  toast.closed = true;
  const { paused } = toaster.state;
  if (Array.isArray(paused)) toaster.state.paused = paused.filter((id) => id !== toast.id);
  toaster.update();
  if (hasGone(toast.listener)) return;
  toaster.emit("dismiss", {
    id: toast.id,
    reason: toaster.options.earlier?.reasons?.[reason] ?? reason
  });
}
function swipeable(toast, toaster, { el }) {
  const { options, state } = toaster;
  const style = { pointerEvents: "auto" };
  if (options.swipeToDismiss === false || toast.dismissible === false) return { style };
  const isHeld = state.swipe?.el === el;
  const offset = isHeld ? state.swipe?.offset : toast.swiped;
  const way = offset?.map((length) => `${Math.sign(length) * 100}%`).join();
  return {
    ...swipeProps(state, {
      corner: () => toaster.part("list")?.dataset.corner ?? "bottom-end",
      onMove: () => toaster.repaint(),
      onAway(swiped) {
        toast.swiped = swiped;
        dismiss(toaster, toast, "swipe");
      }
    }),
    "data-swipe": offset && (isHeld ? "move" : "end"),
    style: {
      ...style,
      touchAction: "pinch-zoom",
      translate: offset?.map(pixels).join(" "),
      "--salad-toast-swipe": way
    }
  };
}
var part = (props) => (_api, item, toaster) => props(toastsOf(toaster).find(item.value), toaster, item);
var text = (words) => ({ children: words ?? "", hidden: !words });
var pixels = (length) => typeof length === "number" ? `${length}px` : length;
var button = (name) => part((toast, toaster) => {
  const given = toast[name];
  const isOwn = given?.asker === listenerOf(toaster.el) || toaster.el.hasAttribute("phx-target");
  return {
    ...text(given && !isStranded(given) ? given.label : void 0),
    "data-event-mappings": JSON.stringify({ action: given?.handler ?? given?.event }),
    "data-asker": isOwn ? void 0 : given?.asker?.id,
    onClick({ currentTarget }) {
      toaster.emit("action", { id: toast.id, ...given?.value }, currentTarget);
      dismiss(toaster, toast, name);
    }
  };
});
var templateOf = ({ el }, name) => [...el.querySelectorAll(":scope > template")].find(
  ({ dataset }) => dataset.name === name
);
var filled = /* @__PURE__ */ new WeakMap();
function fillTemplates(toaster) {
  for (const body of toaster.el.querySelectorAll("[data-part=body]")) {
    const { template } = body.dataset;
    if (filled.get(body) === template) continue;
    filled.set(body, template);
    body.replaceChildren(templateOf(toaster, template)?.content.cloneNode(true) ?? "");
  }
}
function put(toaster, params) {
  if (params.template && !templateOf(toaster, params.template)) {
    throw new Error(`the toaster has no template "${params.template}"`);
  }
  toastsOf(toaster).put(withAskers(respelt(params), toaster.el));
}
function pause(_api, { id }, toaster) {
  const { paused = [] } = toaster.state;
  toaster.state.paused = id == null || paused === "all" ? "all" : [...paused, String(id)];
  toaster.update();
}
function resume(_api, { id }, toaster) {
  const held = toastsOf(toaster).all.filter((toast) => isPaused(toaster, toast));
  toaster.state.paused = held.map((it) => it.id).filter((it) => id != null && it !== String(id));
  toaster.update();
}
var toast_default = defineComponent({
  name: "toast",
  ...stateless,
  types: {},
  repeat: {
    list: (_api, _item, toaster) => toastsOf(toaster).all.map(({ id }) => ({ value: id }))
  },
  parts: {
    list: (_api, _item, toaster) => ({
      "data-scope": "toast",
      topLayer: toastsOf(toaster).all.length > 0 && "above",
      style: {
        "--salad-toast-gap": pixels(toaster.options.gap),
        "--salad-toast-offset": pixels(toaster.options.offset),
        "--salad-toast-width": pixels(toaster.options.earlier?.width)
      },
      // Firefox updates `:hover` only after these events.
      onPointerEnter({ pointerType }) {
        toaster.state.isTouched = pointerType === "touch";
        requestAnimationFrame(() => toaster.update());
      },
      onPointerLeave: () => requestAnimationFrame(() => toaster.update()),
      onFocus: () => toaster.update(),
      onBlur: () => toaster.update()
    }),
    item: part((toast, toaster, item) => ({
      ...swipeable(toast, toaster, item),
      class: cardClass(toast, toaster.options.earlier),
      role: toast.important ?? toast.type === "error" ? "alert" : "status",
      tabIndex: -1,
      hidden: !shown(toaster).includes(toast),
      "data-state": shown(toaster).includes(toast) ? "open" : "closed",
      "data-type": toast.type,
      "data-own-icon": iconOf(toast, toaster.options.earlier) !== void 0 || void 0,
      // Navigation, or a modal that opens, puts it in the top layer anew. Without this mark it would
      // slide in again each time.
      "data-entered": toast.entered,
      onAnimationEnd() {
        toast.entered = true;
        toaster.update();
      }
    })),
    icon: part((toast, { options }) => {
      const icon = iconOf(toast, options.earlier);
      return { class: `salad-toast-icon ${icon || ""}`, hidden: !icon };
    }),
    body: part(({ template }) => ({ "data-template": template })),
    title: part(({ title }) => text(title)),
    description: part(({ description }) => text(description)),
    "action-trigger": button("action"),
    "cancel-trigger": button("cancel"),
    "close-trigger": part((toast, toaster) => ({
      hidden: toast.dismissible === false,
      onClick: () => dismiss(toaster, toast, "close")
    }))
  },
  commands: {
    add(_api, params, toaster) {
      put(toaster, params);
      toaster.update();
    },
    update(_api, params, toaster) {
      if (toastsOf(toaster).find(params.id)?.closed) return;
      if (toastsOf(toaster).find(params.id)) put(toaster, params);
      toaster.update();
    },
    pause,
    resume,
    pauseAll: pause,
    resumeAll: resume,
    dismiss(_api, { id }, toaster) {
      const isToaster = document.getElementById(id)?.dataset.component === "toast";
      if (isToaster && !toastsOf(toaster).find(id)) {
        throw new Error(`"${id}" is a toaster, not a toast. Pass it as the option toaster:`);
      }
      for (const toast of toastsOf(toaster).all) {
        if (id == null || toast.id === String(id)) dismiss(toaster, toast, "command");
      }
    }
  },
  painted(_api, toaster) {
    const { el, options, state } = toaster;
    const inUse = state.isTouched ? ":focus-visible,:has(:focus-visible)" : ":hover,:focus-within";
    const toasts = toastsOf(toaster);
    const isHeld = document.hidden || !!el.querySelector(`[data-state=open]:is(${inUse},[data-swipe])`);
    const running = shown(toaster).filter((toast) => !isHeld && !isPaused(toaster, toast));
    toasts.run(running, options.duration ?? 5e3, (toast) => dismiss(toaster, toast, "timeout"));
    fillTemplates(toaster);
    const { stacked, corner } = toaster.part("list")?.dataset ?? {};
    const cards = toaster.items().flatMap((item) => item.el.dataset.state === "open" ? item.el : []);
    if (stacked !== void 0) pileUp(cards, !!corner?.startsWith("top"));
    const gone = toaster.items().filter((item) => item.el.hidden && toasts.find(item.value)?.closed);
    if (!gone.length) return;
    toasts.all = toasts.all.filter(({ id }) => !gone.some(({ value }) => value === id));
    toaster.update();
  },
  setup(toaster) {
    const { el, state } = toaster;
    return callAll(
      // A click on a toast is not outside the dialog below it.
      trackDismissableBranch(el),
      addDomEvent(document, "visibilitychange", () => toaster.update()),
      // Any patch may take away a LiveView that a button would push to.
      afterEachPatch(() => toastsOf(toaster).all.length && toaster.repaint()),
      // This runs before the command does, and names the LiveView whose binding has sent it.
      addDomEvent(el, "salad_ui:command", (event) => {
        const { dispatcher, params } = event.detail ?? {};
        if (dispatcher && params) params.view = viewOf(dispatcher)?.id;
      }),
      // On the window, this runs before the focus is noted as having moved.
      addDomEvent(
        window,
        "focusin",
        ({ target, relatedTarget }) => {
          if (el.contains(target) && !el.contains(relatedTarget))
            state.opener = markReturnFocus();
        },
        true
      ),
      onHotkey(
        () => toaster.options.hotkey ?? "alt+t",
        () => toaster.items().findLast((item) => item.el.dataset.state === "open")?.el.focus()
      ),
      onEscape(() => {
        const item = toaster.items().find(({ el: el2 }) => el2.contains(document.activeElement));
        if (item) dismiss(toaster, toastsOf(toaster).find(item.value), "escape");
        return !!item;
      }),
      () => park(el.id, toastsOf(toaster))
    );
  }
});
export {
  toast_default as default
};
