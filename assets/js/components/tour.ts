import { addDomEvent } from "@zag-js/dom-query";
import { getPlacement } from "@zag-js/popper";
import { type Api, connect, machine, type StepDetails } from "@zag-js/tour";
import { type Context, defineComponent, type Item, type Json } from "salad_ui";
import { whenChanged } from "../shared/changes";
import { type Override, override } from "../shared/machines";
import { find, returnFocus, trackOpener } from "../shared/overlay";
import { setTrap } from "../shared/trap";

type Tour = Context<Api>;

function findShown(selector: string): HTMLElement | null {
  const el = find(selector);
  return el?.getClientRects().length ? el : null;
}

/** Calls `next` on an event in the target or, with no event, once the target shows. */
function waitFor(target: string, type: string | undefined, next: () => void): () => void {
  let frame = 0;
  const stop = addDomEvent(
    document,
    type ?? "",
    (event: Event) => {
      if ((event.target as Element).closest?.(target)) frame ||= requestAnimationFrame(next);
    },
    true,
  );
  const look = () => {
    if (findShown(target)) frame ||= requestAnimationFrame(next);
  };
  const observer = new MutationObserver(look);
  if (!type) {
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    look();
  }
  return () => {
    stop();
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}

function readStep({ el, value }: Item): StepDetails {
  const { target, advanceOn, ...step } = JSON.parse(el.dataset.step ?? "{}");
  const type = step.type ?? (target ? "tooltip" : "dialog");
  const effect: StepDetails["effect"] = ({ next, show }) => {
    if (type !== "wait") show();
    return waitFor(target, advanceOn, next);
  };
  return {
    ...step,
    id: value,
    type,
    ...(type === "tooltip" && { target: () => find(target) }),
    ...((type === "wait" || advanceOn) && { effect }),
  };
}

/** Zag measures from the page's corner; the top layer is placed from the window's. */
const trackPlacement: Override = ({ computed, context, prop }, zag) => {
  const step = computed("step");
  if (step?.type !== "tooltip") return zag();
  const { x, y } = prop("spotlightOffset");
  const target: HTMLElement = context.get("resolvedTarget");
  return getPlacement(target, prop("positionerEl"), {
    defer: true,
    strategy: "fixed",
    applyStyles: false,
    placement: step.placement ?? "bottom",
    offset: step.offset,
    getAnchorRect() {
      const rect = target.getBoundingClientRect();
      return {
        x: rect.x - x,
        y: rect.y - y,
        width: rect.width + 2 * x,
        height: rect.height + 2 * y,
      };
    },
    onComplete(data) {
      context.set("currentPlacement", data.placement);
      context.set("targetRect", data.middlewareData.rects.reference);
      context.set("floatingOffset", { x: data.x, y: data.y });
    },
  });
};

/** Tab goes through the step and its target. */
const trapFocus: Override = ({ context, prop }) =>
  setTrap({
    containers: () => [prop("contentEl")(), context.get("resolvedTarget")].filter(Boolean),
  });

/** A wait step whose condition holds would send the user forward again. */
const setPrevStep: Override = ({ context, computed, send }) => {
  const earlier: StepDetails[] = context.get("steps").slice(0, computed("stepIndex"));
  const step = earlier.findLast(({ type }) => type !== "wait");
  if (step) send({ type: "STEP.SET", value: step.id });
};

/** Marks the target anew after a patch, and moves on to the element that replaced it. */
function follow(tour: Tour, target = (tour.api.open && tour.api.step?.target?.()) || null): void {
  const { state, options, service } = tour;
  for (const el of new Set([state.target, target])) {
    el?.toggleAttribute("data-tour-highlighted", el === target);
    if (options.preventInteraction) el?.toggleAttribute("inert", el === target);
  }
  state.target = target;
  const resolved = service.context.get("resolvedTarget");
  if (!tour.api.open || !resolved || resolved.isConnected) return;
  service.context.set("resolvedTarget", target);
  service.send({ type: "STEP.ROUTE" });
}

function goTo({ api, service }: Tour, step?: string): void {
  if (step != null && !api.isValidStep(String(step)))
    throw new Error(`the tour has no step "${step}"`);
  if (service.state.matches("tourInactive")) api.start(step == null ? undefined : String(step));
  else if (step != null) api.setStep(String(step));
}

const storageKey = ({ el }: Tour) => `salad-tour:${el.id}`;
const startsItself = (tour: Tour): boolean =>
  tour.options.stepId != null ||
  (!!tour.options.firstVisit && !localStorage.getItem(storageKey(tour)));

const end = (type: string) => (_api: Api, _params: Json, tour: Tour) => tour.service.send({ type });
const start = (_api: Api, { step, id }: Json, tour: Tour) => goTo(tour, step ?? id);
const fixed = (props: Json) => ({ ...props, style: { ...props.style, position: "fixed" } });
const idOf = ({ el }: Tour, part: string, step?: string) => `tour:${el.id}:${part}:${step}`;

export default defineComponent({
  name: "tour",
  machine: override(machine, { effects: { trackPlacement, trapFocus }, actions: { setPrevStep } }),
  connect,

  props: (options, tour) => ({
    steps: options.steps ?? tour.items("step").map(readStep),
    stepId: undefined,
    preventInteraction: false,
    closeOnInteractOutside: options.closeOnInteractOutside ?? options.closeOnOutsideClick,
    contentEl: () => tour.part("content"),
    positionerEl: () => tour.part("positioner") ?? null,
    // A patch that replaces the target moves the focus, which is no wish to leave.
    onFocusOutside: (event) => event.preventDefault(),
    translations: {
      progressText: ({ current, total }) =>
        (options.progressText ?? "{current} of {total}")
          .replace("{current}", current + 1)
          .replace("{total}", total),
    },
  }),

  parts: {
    backdrop: (api) => ({
      ...fixed(api.getBackdropProps()),
      hidden: !api.open || !api.step?.backdrop,
    }),
    spotlight(api) {
      const props = fixed(api.getSpotlightProps());
      return { ...props, topLayer: !api.getSpotlightProps().hidden };
    },
    positioner: (api) => fixed(api.getPositionerProps()),
    content: (api, _item, tour) => ({
      ...api.getContentProps(),
      "aria-labelledby": idOf(tour, "title", api.step?.id),
      "aria-describedby": idOf(tour, "description", api.step?.id),
      onKeyDown(event: KeyboardEvent) {
        const isForward = (event.key === "ArrowRight") !== tour.el.matches(":dir(rtl)");
        if (!/^Arrow(Left|Right)$/.test(event.key) || tour.options.keyboardNavigation === false)
          return;
        if ((event.target as Element).matches("input,textarea")) return;
        if (!isForward) api.prev();
        else if (api.hasNextStep) api.next();
      },
    }),
    arrow: (api) => ({
      ...api.getArrowProps(),
      opacity: undefined,
      hidden: api.getArrowProps().hidden || !api.step?.arrow,
    }),
    step: (api, { value }) => ({ hidden: !api.isCurrentStep(value) }),
    title: (_api, { value }, tour) => ({ id: idOf(tour, "title", value) }),
    description: (_api, { value }, tour) => ({ id: idOf(tour, "description", value) }),
    "progress-text": (api) => ({ children: api.getProgressText() }),
  },

  commands: {
    start,
    open: start,
    setStep: start,
    next: (api) => api.hasNextStep && api.next(),
    dismiss: end("DISMISS"),
    close: end("DISMISS"),
    skip: end("SKIP"),
  },

  painted(api, tour) {
    const { state, service, options } = tour;
    const steps = tour.items("step");
    const written = JSON.stringify(steps.map(({ el, value }) => [value, el.dataset.step]));
    if (state.steps && state.steps !== written) api.setSteps(steps.map(readStep));
    state.steps = written;
    whenChanged(tour, "stepId", () =>
      options.stepId == null ? service.send({ type: "DISMISS" }) : goTo(tour, options.stepId),
    );
    if (api.open && !api.step) service.send({ type: "DISMISS" });
    follow(tour);

    if (trackOpener(tour, !service.state.matches("tourInactive"))) {
      if (options.firstVisit) localStorage.setItem(storageKey(tour), "seen");
      returnFocus(tour);
    }
    // The button that led here is now hidden.
    const shown = api.open && api.step?.id;
    if (shown && shown !== state.shown) tour.part("content")?.focus({ preventScroll: true });
    state.shown = shown;
  },

  setup(tour) {
    const stop = addDomEvent(document, "phx:update", () => follow(tour));
    if (startsItself(tour)) goTo(tour, tour.options.stepId);
    return () => {
      stop();
      follow(tour, null);
    };
  },

  eager: startsItself,
});
