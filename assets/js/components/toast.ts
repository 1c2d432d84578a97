import { trackDismissableBranch } from "@zag-js/dismissable";
import { addDomEvent } from "@zag-js/dom-query";
import { callAll } from "@zag-js/utils";
import {
  afterEachPatch,
  type Context,
  defineComponent,
  type Item,
  type Json,
  markReturnFocus,
  type Props,
  type Shape,
  viewOf,
} from "salad_ui";
import { onEscape, onHotkey } from "../shared/browser/keys";
import { stateless } from "../shared/stateless";
import { hasGone, isStranded, listenerOf, withAskers } from "./toast/askers";
import { cardClass, type Earlier, iconOf, respelt } from "./toast/earlier";
import { pileUp } from "./toast/stack";
import { type Swipe, swipeProps } from "./toast/swipe";
import { adopt, park, type Toast, type Toasts } from "./toast/toasts";
import "./toast/flash";

interface Data extends Shape {
  options: {
    visibleToasts?: number;
    duration?: number;
    swipeToDismiss?: boolean;
    hotkey?: string | string[];
    /** Pixels, or a CSS length. */
    gap?: number | string;
    offset?: number | string;
    earlier?: Earlier;
  };
  state: {
    toasts?: Toasts;
    swipe?: Swipe;
    /** What the `pause` command holds: some toasts, or with `"all"`, also those to come. */
    paused?: string[] | "all";
    /** Whether the last pointer on the toasts was a finger. */
    isTouched?: boolean;
    /** Finds the element that had the focus before it came to a toast. */
    opener?: ReturnType<typeof markReturnFocus>;
  };
}

type Toaster = Context<unknown, Data>;

function toastsOf({ el, state }: Toaster): Toasts {
  state.toasts ??= adopt(el.id);
  return state.toasts;
}

/** The newest toasts. Older ones wait for their turn. */
const shown = (toaster: Toaster) =>
  toastsOf(toaster)
    .all.filter(({ closed }) => !closed)
    .slice(-(toaster.options.visibleToasts ?? 3));

const isPaused = ({ state }: Toaster, { id }: Toast) =>
  state.paused === "all" || !!state.paused?.includes(id);

function leave({ el, state }: Toaster): void {
  if (!el.contains(document.activeElement)) return;
  state.opener?.()?.focus({ preventScroll: true });
  if (el.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
}

function dismiss(toaster: Toaster, toast: Toast, reason: string): void {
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
    reason: toaster.options.earlier?.reasons?.[reason] ?? reason,
  });
}

function swipeable(toast: Toast, toaster: Toaster, { el }: Item): Props {
  const { options, state } = toaster;
  // A modal turns the pointer off for the rest of the page.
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
      },
    }),
    "data-swipe": offset && (isHeld ? "move" : "end"),
    style: {
      ...style,
      touchAction: "pinch-zoom",
      translate: offset?.map(pixels).join(" "),
      "--salad-toast-swipe": way,
    },
  };
}

const part =
  (props: (toast: Toast, toaster: Toaster, item: Item) => Props) =>
  (_api: unknown, item: Item, toaster: Toaster): Props =>
    props(toastsOf(toaster).find(item.value) as Toast, toaster, item);

const text = (words?: string) => ({ children: words ?? "", hidden: !words });
const pixels = (length?: number | string) => (typeof length === "number" ? `${length}px` : length);

const button = (name: "action" | "cancel") =>
  part((toast, toaster) => {
    const given = toast[name];
    const isOwn = given?.asker === listenerOf(toaster.el) || toaster.el.hasAttribute("phx-target");
    return {
      ...text(given && !isStranded(given) ? given.label : undefined),
      "data-event-mappings": JSON.stringify({ action: given?.handler ?? given?.event }),
      "data-asker": isOwn ? undefined : given?.asker?.id,
      onClick({ currentTarget }: Event) {
        toaster.emit("action", { id: toast.id, ...given?.value }, currentTarget as HTMLElement);
        dismiss(toaster, toast, name);
      },
    };
  });

const templateOf = ({ el }: Toaster, name: unknown) =>
  [...el.querySelectorAll<HTMLTemplateElement>(":scope > template")].find(
    ({ dataset }) => dataset.name === name,
  );

/** The template that each toast's body has a copy of. */
const filled = new WeakMap<Element, string | undefined>();

function fillTemplates(toaster: Toaster): void {
  for (const body of toaster.el.querySelectorAll<HTMLElement>("[data-part=body]")) {
    const { template } = body.dataset;
    if (filled.get(body) === template) continue;
    filled.set(body, template);
    body.replaceChildren(templateOf(toaster, template)?.content.cloneNode(true) ?? "");
  }
}

function put(toaster: Toaster, params: Json): void {
  if (params.template && !templateOf(toaster, params.template)) {
    throw new Error(`the toaster has no template "${params.template}"`);
  }
  toastsOf(toaster).put(withAskers(respelt(params), toaster.el));
}

function pause(_api: unknown, { id }: Json, toaster: Toaster): void {
  const { paused = [] } = toaster.state;
  toaster.state.paused = id == null || paused === "all" ? "all" : [...paused, String(id)];
  toaster.update();
}

function resume(_api: unknown, { id }: Json, toaster: Toaster): void {
  const held = toastsOf(toaster).all.filter((toast) => isPaused(toaster, toast));
  toaster.state.paused = held.map((it) => it.id).filter((it) => id != null && it !== String(id));
  toaster.update();
}

export default defineComponent({
  name: "toast",
  ...stateless,
  types: {} as Data,

  repeat: {
    list: (_api, _item, toaster) => toastsOf(toaster).all.map(({ id }) => ({ value: id })),
  },

  parts: {
    list: (_api, _item, toaster) => ({
      "data-scope": "toast",
      topLayer: toastsOf(toaster).all.length > 0 && "above",
      style: {
        "--salad-toast-gap": pixels(toaster.options.gap),
        "--salad-toast-offset": pixels(toaster.options.offset),
        "--salad-toast-width": pixels(toaster.options.earlier?.width),
      },
      // Firefox updates `:hover` only after these events.
      onPointerEnter({ pointerType }: PointerEvent) {
        toaster.state.isTouched = pointerType === "touch";
        requestAnimationFrame(() => toaster.update());
      },
      onPointerLeave: () => requestAnimationFrame(() => toaster.update()),
      onFocus: () => toaster.update(),
      onBlur: () => toaster.update(),
    }),
    item: part((toast, toaster, item) => ({
      ...swipeable(toast, toaster, item),
      class: cardClass(toast, toaster.options.earlier),
      role: (toast.important ?? toast.type === "error") ? "alert" : "status",
      tabIndex: -1,
      hidden: !shown(toaster).includes(toast),
      "data-state": shown(toaster).includes(toast) ? "open" : "closed",
      "data-type": toast.type,
      "data-own-icon": iconOf(toast, toaster.options.earlier) !== undefined || undefined,
      // Navigation, or a modal that opens, puts it in the top layer anew. Without this mark it would
      // slide in again each time.
      "data-entered": toast.entered,
      onAnimationEnd() {
        toast.entered = true;
        toaster.update();
      },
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
      onClick: () => dismiss(toaster, toast, "close"),
    })),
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
    },
  },

  painted(_api, toaster) {
    const { el, options, state } = toaster;
    // A tap leaves its hover and its focus behind.
    const inUse = state.isTouched ? ":focus-visible,:has(:focus-visible)" : ":hover,:focus-within";
    const toasts = toastsOf(toaster);
    const isHeld =
      document.hidden || !!el.querySelector(`[data-state=open]:is(${inUse},[data-swipe])`);
    const running = shown(toaster).filter((toast) => !isHeld && !isPaused(toaster, toast));
    toasts.run(running, options.duration ?? 5000, (toast) => dismiss(toaster, toast, "timeout"));

    fillTemplates(toaster);
    const { stacked, corner } = toaster.part("list")?.dataset ?? {};
    const cards = toaster
      .items()
      .flatMap((item) => (item.el.dataset.state === "open" ? item.el : []));
    if (stacked !== undefined) pileUp(cards, !!corner?.startsWith("top"));

    const gone = toaster
      .items()
      .filter((item) => item.el.hidden && toasts.find(item.value)?.closed);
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
      addDomEvent(el, "salad_ui:command", (event: Event) => {
        const { dispatcher, params } = (event as CustomEvent).detail ?? {};
        if (dispatcher && params) params.view = viewOf(dispatcher)?.id;
      }),
      // On the window, this runs before the focus is noted as having moved.
      addDomEvent(
        window,
        "focusin",
        ({ target, relatedTarget }) => {
          if (el.contains(target as Node) && !el.contains(relatedTarget as Node))
            state.opener = markReturnFocus();
        },
        true,
      ),
      onHotkey(
        () => toaster.options.hotkey ?? "alt+t",
        () =>
          toaster
            .items()
            .findLast((item) => item.el.dataset.state === "open")
            ?.el.focus(),
      ),
      onEscape(() => {
        const item = toaster.items().find(({ el }) => el.contains(document.activeElement));
        if (item) dismiss(toaster, toastsOf(toaster).find(item.value) as Toast, "escape");
        return !!item;
      }),
      () => park(el.id, toastsOf(toaster)),
    );
  },
});
