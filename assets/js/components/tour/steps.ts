import { addDomEvent } from "@zag-js/dom-query";
import type { Api, Service, StepDetails, Props as ZagProps } from "@zag-js/tour";
import type { Context, Item, Shape } from "salad_ui";
import { type FocusOptions, find, type OverlayState } from "../../shared/overlays/focus";
import type { Options } from "../../shared/types";
import { internalsOf } from "../../shared/zag";

interface Own extends FocusOptions {
  firstVisit?: boolean;
  closeOnOutsideClick?: boolean;
  progressText?: string;
}

export interface Data extends Shape {
  options: Options<ZagProps, Own>;
  values: { stepId: string | null };
  state: OverlayState & {
    /** The step that the machine last reported, and the one that last got the focus. */
    stepId?: string | null;
    shown?: string | false;
    /** The steps that the machine was last given. */
    steps?: StepDetails[];
    /** The element that is marked as the target. */
    target?: HTMLElement | null;
    /** What the current step waits for, as JSON, and how to stop that. */
    awaited?: string;
    stopWaiting?: () => void;
  };
}

export type Tour = Context<Api, Data>;

export const inner = internalsOf<Service>;

export const isRunning = (tour: Tour): boolean => !inner(tour).state.matches("tourInactive");

export function readStep({ el, value }: Item): StepDetails {
  const { target, advanceOn, ...step } = JSON.parse(el.dataset.step ?? "{}");
  const type = step.type ?? (target ? "tooltip" : "dialog");
  return {
    ...step,
    id: value,
    type,
    meta: { target, advanceOn },
    ...(type === "tooltip" && { target: () => find(target) }),
  };
}

/**
 * Hands the machine the steps that a patch has brought. If the current one is gone, the tour goes
 * to the one in its place, unless `isLed` tells that the same patch names another.
 */
export function syncSteps(tour: Tour, isLed: boolean): void {
  const { api, state } = tour;
  const steps = inner(tour).prop("steps") ?? [];
  const before = state.steps ?? steps;
  state.steps = steps;
  if (before === steps || JSON.stringify(before) === JSON.stringify(steps)) return;

  const current = isRunning(tour) && !isLed ? before[api.stepIndex] : undefined;
  if (!current) {
    api.setSteps(steps);
    return;
  }
  const indexOf = ({ id }: StepDetails) => steps.findIndex((step) => step.id === id);
  const earlier = before.slice(0, api.stepIndex).map(indexOf);
  const step = steps[indexOf(current)] ?? steps[Math.max(-1, ...earlier) + 1];
  if (!step) inner(tour).send({ type: "DISMISS" });
  api.setSteps(steps);
  if (step?.id !== current.id) {
    if (step) api.setStep(step.id);
  } else if (JSON.stringify(step) !== JSON.stringify(current)) {
    inner(tour).context.set("resolvedTarget", step.target?.() ?? null);
    inner(tour).send({ type: "STEP.ROUTE" });
  }
}

/**
 * Call after each paint, and with no step to stop. Ends a step that waits when its time has come.
 * Zag's step effects would keep the steps as they were, and go from the last one to the first.
 */
export function awaitEnd(tour: Tour, step?: StepDetails | null): void {
  const { state } = tour;
  const { target, advanceOn } = step?.meta ?? {};
  const waits = target && (step?.type === "wait" || advanceOn);
  const awaited = waits ? JSON.stringify([step?.id, target, advanceOn]) : undefined;
  if (awaited === state.awaited) return;
  state.awaited = awaited;
  state.stopWaiting?.();
  const next = () => inner(tour).send({ type: tour.api.hasNextStep ? "STEP.NEXT" : "DISMISS" });
  state.stopWaiting = awaited ? waitFor(target, advanceOn, next) : undefined;
}

function findShown(selector: string): HTMLElement | null {
  const el = find(selector);
  return el?.getClientRects().length && !el.closest("[hidden=until-found]") ? el : null;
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
