import { addDomEvent } from "@zag-js/dom-query";
import { getPlacement } from "@zag-js/popper";
import { type Api, connect, machine, type StepDetails } from "@zag-js/tour";
import { defineComponent, type Json, trackModal } from "salad_ui";
import { type Override, override } from "../shared/machines";
import { returnFocus, trackOpener } from "../shared/overlay";
import { setTrap } from "../shared/trap";
import { awaitEnd, isRunning, readStep, syncSteps, type Tour } from "./tour/steps";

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

/** Tab goes through the step and its target. The app's notices stay above the backdrop. */
const trapFocus: Override = ({ context, prop }) => {
  const stops = [
    trackModal({ content: prop("contentEl"), guests: () => [], showsPage: true }),
    setTrap({
      containers: () => [prop("contentEl")(), context.get("resolvedTarget")].filter(Boolean),
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
};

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

function goTo(tour: Tour, step?: string): void {
  const { api, service } = tour;
  // The machine may not have the steps of the latest patch yet.
  if (step != null && !service.prop("steps").some(({ id }: StepDetails) => id === String(step)))
    throw new Error(`the tour has no step "${step}"`);
  if (!isRunning(tour)) api.start(step == null ? undefined : String(step));
  else if (step != null) api.setStep(String(step));
}

/** The share of the steps that have shown by now. Zag counts the wait steps among those. */
function progressOf({ service }: Tour, index: number): number {
  const steps: StepDetails[] = service.context.get("steps");
  const count = (some: StepDetails[]) => some.filter(({ type }) => type !== "wait").length;
  return count(steps.slice(0, index + 1)) / (count(steps) || 1);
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
  machine: {
    ...override(machine, { effects: { trackPlacement, trapFocus }, actions: { setPrevStep } }),
    // Zag reads this prop only as it starts, and would then not look for that step's target.
    props: ({ props, scope }) => machine.props?.({ props: { ...props, stepId: null }, scope }),
  } as typeof machine,
  connect,
  owns: {
    stepId: { parse: (raw) => (raw == null ? null : String(raw)), callback: "onStepChange" },
  },

  props: (options, tour) => ({
    steps: options.steps ?? tour.items("step").map(readStep),
    onStepChange: ({ stepId }) => Object.assign(tour.state, { stepId }),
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
      style: { "--salad-tour-progress": `${progressOf(tour, api.stepIndex) * 100}%` },
      onKeyDown(event: KeyboardEvent) {
        const isForward = (event.key === "ArrowRight") !== tour.el.matches(":dir(rtl)");
        if (!/^Arrow(Left|Right)$/.test(event.key) || tour.options.keyboardNavigation === false)
          return;
        if (event.defaultPrevented || (event.target as Element).matches("input,textarea")) return;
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

  events: {
    "step-changed": (step, tour) => ({ ...step, progress: progressOf(tour, step.stepIndex) }),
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
    const { state, service, options, values } = tour;
    // A step that the machine has not reported comes from the server. `setup` takes the first.
    const isLed = "stepId" in state && state.stepId !== values.stepId;
    state.stepId = values.stepId;
    syncSteps(tour, isLed);
    if (isLed && values.stepId == null) service.send({ type: "DISMISS" });
    else if (isLed) goTo(tour, values.stepId);
    awaitEnd(tour, isRunning(tour) ? api.step : null);
    follow(tour);

    if (trackOpener(tour, isRunning(tour))) {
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
      awaitEnd(tour);
      follow(tour, null);
    };
  },

  eager: startsItself,
});
