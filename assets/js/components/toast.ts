import { trackDismissableBranch } from "@zag-js/dismissable";
import { addDomEvent } from "@zag-js/dom-query";
import { callAll } from "@zag-js/utils";
import {
  type Context,
  defineComponent,
  type Item,
  markReturnFocus,
  type Props,
  type Shape,
} from "salad_ui";
import { onEscape, onHotkey } from "../shared/keys";
import { stateless } from "../shared/stateless";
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
  };
  state: {
    toasts?: Toasts;
    swipe?: Swipe;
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
  toaster.update();
  toaster.emit("dismiss", { id: toast.id, reason });
}

function swipeable(toast: Toast, toaster: Toaster, { el }: Item): Props {
  const { options, state } = toaster;
  // A modal turns the pointer off for the rest of the page.
  const style = { pointerEvents: "auto" };
  if (options.swipeToDismiss === false) return { style };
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
      },
      onPointerEnter: () => toaster.update(),
      onPointerLeave: () => toaster.update(),
      onFocus: () => toaster.update(),
      onBlur: () => toaster.update(),
    }),
    item: part((toast, toaster, item) => ({
      ...swipeable(toast, toaster, item),
      role: toast.type === "error" ? "alert" : "status",
      tabIndex: -1,
      hidden: !shown(toaster).includes(toast),
      "data-state": shown(toaster).includes(toast) ? "open" : "closed",
      "data-type": toast.type,
      // Navigation, or a modal that opens, puts it in the top layer anew. Without this mark it would
      // slide in again each time.
      "data-entered": toast.entered,
      onAnimationEnd() {
        toast.entered = true;
        toaster.update();
      },
    })),
    title: part(({ title }) => text(title)),
    description: part(({ description }) => text(description)),
    "action-trigger": part((toast, toaster) => ({
      ...text(toast.action?.label),
      "data-event-mappings": JSON.stringify({ action: toast.action?.handler }),
      onClick({ currentTarget }: Event) {
        toaster.emit(
          "action",
          { id: toast.id, ...toast.action?.value },
          currentTarget as HTMLElement,
        );
        dismiss(toaster, toast, "action");
      },
    })),
    "close-trigger": part((toast, toaster) => ({
      onClick: () => dismiss(toaster, toast, "close"),
    })),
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
    },
  },

  painted(_api, toaster) {
    const { el, options } = toaster;
    const toasts = toastsOf(toaster);
    const isHeld =
      document.hidden ||
      !!el.querySelector("[data-state=open]:is(:hover,:focus-within,[data-swipe])");
    toasts.run(isHeld ? [] : shown(toaster), options.duration ?? 5000, (toast) =>
      dismiss(toaster, toast, "timeout"),
    );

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
