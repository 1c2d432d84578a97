import type { Placement } from "@zag-js/popper";
import { type Api, connect, machine, type StepDetails } from "@zag-js/tour";
import { callAll } from "@zag-js/utils";
import {
  afterEachPatch,
  defineComponent,
  type Json,
  type Props,
  topLayer,
  trackModal,
} from "salad_ui";
import { onEscape } from "../shared/browser/keys";
import { recallText, rememberText } from "../shared/browser/storage";
import { returnFocus, trackOpener } from "../shared/overlays/focus";
import { setTrap } from "../shared/overlays/focus-trap";
import { getPlacement } from "../shared/overlays/popup";
import { type Inside, type Override, override } from "../shared/zag";
import {
  awaitEnd,
  type Data,
  inner,
  isRunning,
  readStep,
  syncSteps,
  type Tour,
} from "./tour/steps";

interface ExtraProps {
  contentEl(): HTMLElement | undefined;
  positionerEl(): HTMLElement | null;
}

type Step = Override<Inside<typeof machine, ExtraProps>>;

/** Zag measures from the page's corner; the top layer is placed from the window's. */
const trackPlacement: Step = ({ computed, context, prop }, zag) => {
  const step = computed("step");
  if (step?.type !== "tooltip") return zag();
  const { x, y } = prop("spotlightOffset");
  const target = context.get("resolvedTarget") as HTMLElement;
  return getPlacement(target, prop("positionerEl"), {
    defer: true,
    strategy: "fixed",
    applyStyles: false,
    placement: (step.placement ?? "bottom") as Placement,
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

/** Zag cuts the backdrop to the page's size, which under CSS `zoom` may not cover the window. */
const trackBoundarySize: Step = ({ context }) =>
  context.set("boundarySize", { width: 1e5, height: 1e5 });

/** Tab goes through the step and its target. The app's notices stay above the backdrop. */
const trapFocus: Step = ({ context, prop }) => {
  return callAll(
    trackModal({ content: prop("contentEl"), guests: () => [], showsPage: true }),
    setTrap({
      containers: () => [prop("contentEl")(), context.get("resolvedTarget")].filter((el) => !!el),
    }),
  );
};

/** Zag would let the same Escape close a dialog below the tour, or a list that is open above it. */
const trackEscapeKeydown: Step = ({ prop, send }) =>
  onEscape(() => {
    const top = topLayer();
    const isCovered = top && !top.closest("[data-scope=tour]");
    if (!prop("closeOnEscape") || isCovered) return false;
    send({ type: "DISMISS", src: "esc" });
    return true;
  });

/** A wait step whose condition holds would send the user forward again. */
const setPrevStep: Step = ({ context, computed, send }) => {
  const earlier = context.get("steps").slice(0, computed("stepIndex"));
  const step = earlier.findLast(({ type }) => type !== "wait");
  if (step) send({ type: "STEP.SET", value: step.id });
};

/** Marks the target anew after a patch, and moves on to the element that replaced it. */
function follow(tour: Tour, target = (tour.api.open && tour.api.step?.target?.()) || null): void {
  const { state, options } = tour;
  const { context, send } = inner(tour);
  for (const el of new Set([state.target, target])) {
    el?.toggleAttribute("data-tour-highlighted", el === target);
    if (options.preventInteraction) el?.toggleAttribute("inert", el === target);
  }
  state.target = target;
  const resolved = context.get("resolvedTarget");
  if (!tour.api.open || !resolved || resolved.isConnected) return;
  context.set("resolvedTarget", target);
  send({ type: "STEP.ROUTE" });
}

function goTo(tour: Tour, step?: string | null): void {
  const { api } = tour;
  // The machine may not have the steps of the latest patch yet.
  if (
    step != null &&
    !inner(tour)
      .prop("steps")
      ?.some(({ id }) => id === String(step))
  )
    throw new Error(`the tour has no step "${step}"`);
  if (!isRunning(tour)) api.start(step == null ? undefined : String(step));
  else if (step != null) api.setStep(String(step));
}

/** The share of the steps that have shown by now. Zag counts the wait steps among those. */
function progressOf(tour: Tour, index: number): number {
  const steps = inner(tour).context.get("steps");
  const count = (some: StepDetails[]) => some.filter(({ type }) => type !== "wait").length;
  return count(steps.slice(0, index + 1)) / (count(steps) || 1);
}

const storageKey = ({ el }: Tour) => `salad-tour:${el.id}`;
const startsItself = (tour: Tour): boolean =>
  tour.options.stepId != null || (!!tour.options.firstVisit && !recallText(storageKey(tour)));

const dismiss = (_api: Api, _params: Json, tour: Tour) => inner(tour).send({ type: "DISMISS" });
const start = (_api: Api, { step, id }: Json, tour: Tour) => goTo(tour, step ?? id);
const fixed = (props: Props) => ({ ...props, style: { ...props.style, position: "fixed" } });
const idOf = ({ el }: Tour, part: string, step?: string) => `tour:${el.id}:${part}:${step}`;

export default defineComponent({
  name: "tour",
  machine: {
    ...override<typeof machine, ExtraProps>(machine, {
      effects: { trackBoundarySize, trackPlacement, trapFocus, trackEscapeKeydown },
      actions: { setPrevStep },
    }),
    // Zag reads this prop only as it starts, and would then not look for that step's target.
    props: ({ props, scope }) => machine.props?.({ props: { ...props, stepId: null }, scope }),
  } as typeof machine,
  connect,
  types: {} as Data,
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
          .replace("{current}", String(current + 1))
          .replace("{total}", String(total)),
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
    dismiss,
    close: dismiss,
    skip: (_api, _params, tour) => inner(tour).send({ type: "SKIP" }),
  },

  painted(api, tour) {
    const { state, options, values } = tour;
    // `state.stepId` is what the machine last reported, so a value that differs is the server's.
    // At the first paint there is none yet, and `setup` goes to the server's step.
    const isLed = "stepId" in state && state.stepId !== values.stepId;
    state.stepId = values.stepId;
    syncSteps(tour, isLed);
    if (isLed && values.stepId == null) inner(tour).send({ type: "DISMISS" });
    else if (isLed) goTo(tour, values.stepId);
    awaitEnd(tour, isRunning(tour) ? api.step : null);
    follow(tour);

    if (trackOpener(tour, isRunning(tour))) {
      if (options.firstVisit) rememberText(storageKey(tour), "seen");
      returnFocus(tour);
    }
    // The button that led here is now hidden.
    const shown = api.open && api.step?.id;
    if (shown && shown !== state.shown) tour.part("content")?.focus({ preventScroll: true });
    state.shown = shown;
  },

  setup(tour) {
    const stop = afterEachPatch(() => follow(tour));
    if (startsItself(tour)) goTo(tour, tour.options.stepId);
    return () => {
      stop();
      awaitEnd(tour);
      follow(tour, null);
    };
  },

  eager: startsItself,
});
