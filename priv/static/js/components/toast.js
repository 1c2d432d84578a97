/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  onEscape,
  onHotkey
} from "../chunks/C6JHVZYL.js";
import {
  trackDismissableBranch
} from "../chunks/5UEGNIM7.js";
import "../chunks/HNH7LETA.js";
import {
  stateless
} from "../chunks/NNDKZCNA.js";
import "../chunks/OFPZZDHL.js";
import {
  addDomEvent,
  defineComponent,
  markReturnFocus
} from "../chunks/67G6OGJD.js";

// assets/js/shared/toasts.ts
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
    const toast = this.find(id);
    if (!toast && !fields.title && !fields.description) throw new Error("a toast needs a title");
    this.pause();
    if (toast) Object.assign(toast, fields, { age: 0, closed: false });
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

// assets/js/components/toast.ts
function toastsOf({ el, state }) {
  state.toasts ??= adopt(el.id);
  return state.toasts;
}
var shown = (toaster) => toastsOf(toaster).all.filter(({ closed }) => !closed).slice(-(toaster.options.visibleToasts ?? 3));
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
  toaster.update();
  toaster.emit("dismiss", { id: toast.id, reason });
}
var part = (props) => (_api, item, toaster) => props(toastsOf(toaster).find(item.value), toaster, item);
var text = (words) => ({ children: words ?? "", hidden: !words });
var pixels = (length) => typeof length === "number" ? `${length}px` : length;
var toast_default = defineComponent({
  name: "toast",
  ...stateless,
  repeat: {
    list: (_api, _item, toaster) => toastsOf(toaster).all.map(({ id }) => ({ value: id }))
  },
  parts: {
    list: (_api, _item, toaster) => ({
      "data-scope": "toast",
      topLayer: toastsOf(toaster).all.length > 0 && "above",
      style: {
        "--salad-toast-gap": pixels(toaster.options.gap),
        "--salad-toast-offset": pixels(toaster.options.offset)
      },
      onPointerEnter: () => toaster.update(),
      onPointerLeave: () => toaster.update(),
      onFocus: () => toaster.update(),
      onBlur: () => toaster.update()
    }),
    item: part((toast, toaster) => ({
      role: toast.type === "error" ? "alert" : "status",
      tabIndex: -1,
      hidden: !shown(toaster).includes(toast),
      "data-state": shown(toaster).includes(toast) ? "open" : "closed",
      "data-type": toast.type,
      // Navigation, and a modal that opens, put it in the top layer anew.
      "data-entered": toast.entered,
      // A modal turns the pointer off for the rest of the page.
      style: { pointerEvents: "auto" },
      onAnimationEnd() {
        toast.entered = true;
        toaster.update();
      }
    })),
    title: part(({ title }) => text(title)),
    description: part(({ description }) => text(description)),
    "action-trigger": part((toast, toaster) => ({
      ...text(toast.action?.label),
      "data-event-mappings": JSON.stringify({ action: toast.action?.handler }),
      onClick({ currentTarget }) {
        toaster.emit(
          "action",
          { id: toast.id, ...toast.action?.value },
          currentTarget
        );
        dismiss(toaster, toast, "action");
      }
    })),
    "close-trigger": part((toast, toaster) => ({
      onClick: () => dismiss(toaster, toast, "close")
    }))
  },
  commands: {
    add(_api, params, toaster) {
      toastsOf(toaster).put(params);
      toaster.update();
    },
    update(_api, params, toaster) {
      if (toastsOf(toaster).find(params.id)?.closed) return;
      if (toastsOf(toaster).find(params.id)) toastsOf(toaster).put(params);
      toaster.update();
    },
    dismiss(_api, { id }, toaster) {
      for (const toast of toastsOf(toaster).all) {
        if (id == null || toast.id === String(id)) dismiss(toaster, toast, "command");
      }
    }
  },
  painted(_api, toaster) {
    const { el, options } = toaster;
    const toasts = toastsOf(toaster);
    const isHeld = document.hidden || !!el.querySelector("[data-state=open]:is(:hover,:focus-within)");
    toasts.run(
      isHeld ? [] : shown(toaster),
      options.duration ?? 5e3,
      (toast) => dismiss(toaster, toast, "timeout")
    );
    const gone = toaster.items().filter((item) => item.el.hidden && toasts.find(item.value)?.closed);
    if (!gone.length) return;
    toasts.all = toasts.all.filter(({ id }) => !gone.some(({ value }) => value === id));
    toaster.update();
  },
  setup(toaster) {
    const { el, state } = toaster;
    const stops = [
      // A click on a toast is not outside the dialog below it.
      trackDismissableBranch(el),
      addDomEvent(document, "visibilitychange", () => toaster.update()),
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
      })
    ];
    return () => {
      for (const stop of stops) stop();
      park(el.id, toastsOf(toaster));
    };
  }
});
defineComponent({
  name: "toast-flash",
  ...stateless,
  painted(_api, flash) {
    const { messages = [], toaster } = flash.options;
    const before = flash.state.seen ?? [];
    flash.state.seen = messages.map((message) => JSON.stringify(message));
    for (const message of messages) {
      if (before.includes(JSON.stringify(message))) continue;
      const detail = { command: "add", params: message.toast, target: toaster };
      queueMicrotask(() => {
        document.dispatchEvent(new CustomEvent("salad_ui:command", { detail }));
        flash.emit("shown", { key: message.key });
      });
    }
  }
});
export {
  toast_default as default
};
