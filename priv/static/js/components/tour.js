/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  recallText,
  rememberText
} from "../chunks/XHMPGUJT.js";
import {
  mergeProps
} from "../chunks/RZTITOTT.js";
import {
  toPx
} from "../chunks/CF3P5UQT.js";
import {
  getPlacement,
  getPlacementSide,
  getPlacementStyles
} from "../chunks/PDIQ43QB.js";
import "../chunks/B23BSF3Z.js";
import {
  onEscape
} from "../chunks/CEKACUIU.js";
import {
  replaced
} from "../chunks/2NVPFH65.js";
import {
  find,
  returnFocus,
  setTrap,
  trackOpener
} from "../chunks/WW63J2MN.js";
import {
  trackDismissableBranch
} from "../chunks/ER27CHQH.js";
import {
  trackInteractOutside
} from "../chunks/YTE56LCE.js";
import {
  internalsOf,
  override
} from "../chunks/NHXRUKTB.js";
import {
  createAnatomy
} from "../chunks/FDNQJNJH.js";
import {
  createGuards,
  createMachine
} from "../chunks/HRVV6NLS.js";
import {
  addDomEvent,
  callAll,
  contains,
  dataAttr,
  defineComponent,
  getComputedStyle as getComputedStyle2,
  getWindow,
  isEqual,
  isHTMLElement,
  isString,
  mergeWithDefault,
  nextIndex,
  prevIndex,
  raf,
  setStyleProperty,
  warn
} from "../chunks/W5DVWDNV.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import {
  afterEachPatch,
  topLayer,
  trackModal
} from "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// node_modules/@zag-js/tour/dist/tour.anatomy.mjs
var anatomy = createAnatomy("tour").parts(
  "content",
  "actionTrigger",
  "closeTrigger",
  "progressText",
  "title",
  "description",
  "positioner",
  "arrow",
  "arrowTip",
  "backdrop",
  "spotlight"
);
var parts = anatomy.build();

// node_modules/@zag-js/tour/dist/tour.dom.mjs
var getPositionerId = (ctx) => ctx.ids?.positioner ?? `tour-positioner-${ctx.id}`;
var getContentId = (ctx) => ctx.ids?.content ?? `tour-content-${ctx.id}`;
var getTitleId = (ctx) => ctx.ids?.title ?? `tour-title-${ctx.id}`;
var getDescriptionId = (ctx) => ctx.ids?.description ?? `tour-desc-${ctx.id}`;
var getArrowId = (ctx) => ctx.ids?.arrow ?? `tour-arrow-${ctx.id}`;
var getBackdropId = (ctx) => ctx.ids?.backdrop ?? `tour-backdrop-${ctx.id}`;
var getContentEl = (ctx) => ctx.getById(getContentId(ctx));
var getPositionerEl = (ctx) => ctx.getById(getPositionerId(ctx));
function syncZIndex(scope) {
  const restores = [];
  const cancel = raf(() => {
    const contentEl = getContentEl(scope);
    if (!contentEl) return;
    const zIndex = getComputedStyle2(contentEl).zIndex;
    if (!zIndex || zIndex === "auto") return;
    const positionerEl = getPositionerEl(scope);
    if (!positionerEl) return;
    restores.push(
      setStyleProperty(positionerEl, "--z-index", zIndex),
      setStyleProperty(positionerEl, "z-index", "var(--z-index)")
    );
  });
  return () => {
    cancel();
    restores.forEach((restore) => restore());
  };
}

// node_modules/@zag-js/tour/dist/utils/clip-path.mjs
function getClipPath(options) {
  const {
    radius = 0,
    rootSize: { width: w, height: h },
    rect: { width, height, x, y },
    enabled = true
  } = options;
  if (!enabled) return "";
  const {
    topLeft = 0,
    topRight = 0,
    bottomRight = 0,
    bottomLeft = 0
  } = typeof radius === "number" ? { topLeft: radius, topRight: radius, bottomRight: radius, bottomLeft: radius } : radius;
  return `M${w},${h}  H0  V0  H${w}  V${h}  Z  M${x + topLeft},${y}  a${topLeft},${topLeft},0,0,0-${topLeft},${topLeft}  V${height + y - bottomLeft}  a${bottomLeft},${bottomLeft},0,0,0,${bottomLeft},${bottomLeft}  H${width + x - bottomRight}  a${bottomRight},${bottomRight},0,0,0,${bottomRight}-${bottomRight}  V${y + topRight}  a${topRight},${topRight},0,0,0-${topRight}-${topRight}  Z`;
}

// node_modules/@zag-js/tour/dist/utils/step.mjs
var isTooltipStep = (step) => {
  return step?.type === "tooltip";
};
var isDialogStep = (step) => {
  return step?.type === "dialog";
};
var isWaitStep = (step) => {
  return step?.type === "wait";
};
var getEffectiveSteps = (steps) => {
  return steps.filter((step) => step.type !== "wait");
};
var getProgress = (steps, stepIndex) => {
  const effectiveLength = getEffectiveSteps(steps).length;
  return (stepIndex + 1) / effectiveLength;
};
var getEffectiveStepIndex = (steps, stepId) => {
  const effectiveSteps = getEffectiveSteps(steps);
  return findStepIndex(effectiveSteps, stepId);
};
var isTooltipPlacement = (placement) => {
  return placement != null && placement != "center";
};
var normalizeStep = (step) => {
  if (step.type === "floating") {
    return { backdrop: false, arrow: false, placement: "bottom-end", ...step };
  }
  if (step.target == null || step.type === "dialog") {
    return { type: "dialog", placement: "center", backdrop: true, ...step };
  }
  if (!step.type || step.type === "tooltip") {
    return { type: "tooltip", arrow: true, backdrop: true, ...step };
  }
  return step;
};
var findStep = (steps, id) => {
  const res = id != null ? steps.find((step) => step.id === id) : null;
  return res ? normalizeStep(res) : null;
};
var findStepIndex = (steps, id) => {
  return id != null ? steps.findIndex((step) => step.id === id) : -1;
};

// node_modules/@zag-js/tour/dist/tour.connect.mjs
var defaultTranslations = {
  nextStep: "next step",
  prevStep: "previous step",
  close: "close tour",
  progressText: ({ current, total }) => `${current + 1} of ${total}`,
  skip: "skip tour"
};
function connect(service, normalize) {
  const { state, context, computed, send, prop, scope } = service;
  const translations = mergeWithDefault(defaultTranslations, prop("translations"));
  const open = state.hasTag("open");
  const steps = Array.from(context.get("steps"));
  const stepIndex = computed("stepIndex");
  const step = computed("step");
  const hasTarget = typeof step?.target?.() !== "undefined";
  const hasNextStep = computed("hasNextStep");
  const hasPrevStep = computed("hasPrevStep");
  const firstStep = computed("isFirstStep");
  const lastStep = computed("isLastStep");
  const placement = context.get("currentPlacement");
  const placementSide = isTooltipPlacement(placement) ? getPlacementSide(placement) : void 0;
  const targetRect = context.get("targetRect");
  const floatingOffset = context.get("floatingOffset");
  const tooltipPositioned = isTooltipStep(step) && floatingOffset != null;
  const popperStyles = getPlacementStyles({
    strategy: "absolute",
    placement: tooltipPositioned && isTooltipPlacement(placement) ? placement : void 0
  });
  const clipPath = getClipPath({
    enabled: isTooltipStep(step),
    rect: targetRect,
    rootSize: context.get("boundarySize"),
    radius: prop("spotlightRadius")
  });
  const actionMap = {
    next() {
      send({ type: "STEP.NEXT", src: "actionTrigger" });
    },
    prev() {
      send({ type: "STEP.PREV", src: "actionTrigger" });
    },
    dismiss() {
      send({ type: "DISMISS", src: "actionTrigger" });
    },
    skip() {
      send({ type: "SKIP", src: "actionTrigger" });
    },
    goto(id) {
      send({ type: "STEP.SET", value: id, src: "actionTrigger" });
    }
  };
  return {
    open,
    totalSteps: steps.length,
    stepIndex,
    step,
    hasNextStep,
    hasPrevStep,
    firstStep,
    lastStep,
    addStep(step2) {
      const next = steps.concat(step2);
      send({ type: "STEPS.SET", value: next, src: "addStep" });
    },
    removeStep(id) {
      const next = steps.filter((step2) => step2.id !== id);
      send({ type: "STEPS.SET", value: next, src: "removeStep" });
    },
    updateStep(id, stepOverrides) {
      const next = steps.map((step2) => step2.id === id ? mergeProps(step2, stepOverrides) : step2);
      send({ type: "STEPS.SET", value: next, src: "updateStep" });
    },
    setSteps(steps2) {
      send({ type: "STEPS.SET", value: steps2, src: "setSteps" });
    },
    setStep(id) {
      send({ type: "STEP.SET", value: id });
    },
    start(id) {
      send({ type: "START", value: id });
    },
    isValidStep(id) {
      return steps.some((step2) => step2.id === id);
    },
    isCurrentStep(id) {
      return Boolean(step?.id === id);
    },
    next() {
      send({ type: "STEP.NEXT" });
    },
    prev() {
      send({ type: "STEP.PREV" });
    },
    getProgressPercent() {
      const index = getEffectiveStepIndex(steps, step?.id);
      const total = getEffectiveSteps(steps).length;
      return (index + 1) / total * 100;
    },
    getProgressText() {
      const index = getEffectiveStepIndex(steps, step?.id);
      const total = getEffectiveSteps(steps).length;
      const details = { current: index, total };
      return translations.progressText(details);
    },
    getBackdropProps() {
      return normalize.element({
        ...parts.backdrop.attrs,
        id: getBackdropId(scope),
        dir: prop("dir"),
        hidden: !open,
        "data-state": open ? "open" : "closed",
        "data-type": step?.type,
        style: {
          "--tour-layer": 0,
          clipPath: isTooltipStep(step) ? `path("${clipPath}")` : void 0,
          position: isDialogStep(step) ? "fixed" : "absolute",
          inset: "0",
          willChange: isTooltipStep(step) ? "clip-path" : void 0
        }
      });
    },
    getSpotlightProps() {
      return normalize.element({
        ...parts.spotlight.attrs,
        hidden: !open || !step?.target?.(),
        style: {
          "--tour-layer": 1,
          "--spotlight-x": toPx(targetRect.x),
          "--spotlight-y": toPx(targetRect.y),
          "--spotlight-width": toPx(targetRect.width),
          "--spotlight-height": toPx(targetRect.height),
          position: "absolute",
          width: "var(--spotlight-width)",
          height: "var(--spotlight-height)",
          left: "var(--spotlight-x)",
          top: "var(--spotlight-y)",
          borderRadius: toPx(prop("spotlightRadius")),
          pointerEvents: "none"
        }
      });
    },
    getProgressTextProps() {
      return normalize.element({
        ...parts.progressText.attrs
      });
    },
    getPositionerProps() {
      return normalize.element({
        ...parts.positioner.attrs,
        dir: prop("dir"),
        id: getPositionerId(scope),
        "data-type": step?.type,
        "data-placement": placement,
        "data-side": placementSide,
        style: {
          "--tour-layer": 2,
          ...isTooltipStep(step) && {
            ...popperStyles.floating,
            ...floatingOffset && {
              "--x": toPx(floatingOffset.x),
              "--y": toPx(floatingOffset.y)
            },
            "--z-index": "calc(var(--tour-layer) + var(--tour-z-index))"
          },
          ...!open && { pointerEvents: "none" }
        }
      });
    },
    getArrowProps() {
      return normalize.element({
        id: getArrowId(scope),
        ...parts.arrow.attrs,
        dir: prop("dir"),
        hidden: !tooltipPositioned,
        style: tooltipPositioned ? popperStyles.arrow : void 0,
        opacity: hasTarget ? void 0 : 0
      });
    },
    getArrowTipProps() {
      return normalize.element({
        ...parts.arrowTip.attrs,
        dir: prop("dir"),
        style: popperStyles.arrowTip
      });
    },
    getContentProps() {
      return normalize.element({
        ...parts.content.attrs,
        id: getContentId(scope),
        dir: prop("dir"),
        role: "alertdialog",
        "aria-modal": "true",
        "aria-live": "polite",
        "aria-atomic": "true",
        hidden: !open,
        "data-state": open ? "open" : "closed",
        "data-type": step?.type,
        "data-placement": placement,
        "data-side": placementSide,
        "data-step": step?.id,
        "aria-labelledby": getTitleId(scope),
        "aria-describedby": getDescriptionId(scope),
        tabIndex: -1,
        onKeyDown(event) {
          if (event.defaultPrevented) return;
          if (!prop("keyboardNavigation")) return;
          const isRtl = prop("dir") === "rtl";
          switch (event.key) {
            case "ArrowRight":
              if (!hasNextStep) return;
              send({ type: isRtl ? "STEP.PREV" : "STEP.NEXT", src: "keydown" });
              break;
            case "ArrowLeft":
              if (!hasPrevStep) return;
              send({ type: isRtl ? "STEP.NEXT" : "STEP.PREV", src: "keydown" });
              break;
            default:
              break;
          }
        }
      });
    },
    getTitleProps() {
      return normalize.element({
        ...parts.title.attrs,
        id: getTitleId(scope),
        "data-placement": hasTarget ? placement : "center",
        "data-side": hasTarget ? placementSide : void 0
      });
    },
    getDescriptionProps() {
      return normalize.element({
        ...parts.description.attrs,
        id: getDescriptionId(scope),
        "data-placement": hasTarget ? placement : "center",
        "data-side": hasTarget ? placementSide : void 0
      });
    },
    getCloseTriggerProps() {
      return normalize.button({
        ...parts.closeTrigger.attrs,
        type: "button",
        "data-type": step?.type,
        "aria-label": translations.close,
        onClick: actionMap.dismiss
      });
    },
    getActionTriggerProps(props) {
      const { action, attrs } = props.action;
      let actionProps = {};
      switch (action) {
        case "next":
          actionProps = {
            "data-type": "next",
            disabled: !hasNextStep,
            "data-disabled": dataAttr(!hasNextStep),
            "aria-label": translations.nextStep,
            onClick: actionMap.next
          };
          break;
        case "prev":
          actionProps = {
            "data-type": "prev",
            disabled: !hasPrevStep,
            "data-disabled": dataAttr(!hasPrevStep),
            "aria-label": translations.prevStep,
            onClick: actionMap.prev
          };
          break;
        case "dismiss":
          actionProps = {
            "data-type": "close",
            "aria-label": translations.close,
            onClick: actionMap.dismiss
          };
          break;
        case "skip":
          actionProps = {
            "data-type": "skip",
            "aria-label": translations.skip,
            onClick: actionMap.skip
          };
          break;
        default:
          actionProps = {
            "data-type": "custom",
            onClick() {
              if (typeof action === "function") {
                action(actionMap);
              }
            }
          };
          break;
      }
      return normalize.button({
        ...parts.actionTrigger.attrs,
        type: "button",
        ...attrs,
        ...actionProps
      });
    }
  };
}

// node_modules/@zag-js/tour/dist/utils/rect.mjs
function getFrameElement(win) {
  return win.parent && Object.getPrototypeOf(win.parent) ? win.frameElement : null;
}
var normalizeEventPoint = (event) => {
  let clientX = event.clientX;
  let clientY = event.clientY;
  let win = event.view || window;
  let frame = getFrameElement(win);
  while (frame) {
    const iframeRect = frame.getBoundingClientRect();
    const css = getComputedStyle(frame);
    const left = iframeRect.left + (frame.clientLeft + parseFloat(css.paddingLeft));
    const top = iframeRect.top + (frame.clientTop + parseFloat(css.paddingTop));
    clientX += left;
    clientY += top;
    win = getWindow(frame);
    frame = getFrameElement(win);
  }
  return { clientX, clientY };
};
function isEventInRect(rect, event) {
  const { clientX, clientY } = normalizeEventPoint(event);
  return rect.y <= clientY && clientY <= rect.y + rect.height && rect.x <= clientX && clientX <= rect.x + rect.width;
}
function offset(r, i) {
  const dx = i.x || 0;
  const dy = i.y || 0;
  return {
    x: r.x - dx,
    y: r.y - dy,
    width: r.width + dx + dx,
    height: r.height + dy + dy
  };
}

// node_modules/@zag-js/tour/dist/tour.machine.mjs
var { and } = createGuards();
var machine = createMachine({
  props({ props }) {
    return {
      preventInteraction: false,
      closeOnInteractOutside: true,
      closeOnEscape: true,
      keyboardNavigation: true,
      spotlightOffset: { x: 10, y: 10 },
      spotlightRadius: 4,
      ...props
    };
  },
  initialState() {
    return "tourInactive";
  },
  context({ prop, bindable, getContext }) {
    return {
      steps: bindable(() => ({
        defaultValue: prop("steps") ?? [],
        onChange(value) {
          prop("onStepsChange")?.({ steps: value });
        }
      })),
      stepId: bindable(() => ({
        defaultValue: prop("stepId"),
        sync: true,
        onChange(value) {
          const context = getContext();
          const steps = context.get("steps");
          const stepIndex = findStepIndex(steps, value);
          const progress = getProgress(steps, stepIndex);
          const complete = stepIndex == steps.length - 1;
          prop("onStepChange")?.({ stepId: value, stepIndex, totalSteps: steps.length, complete, progress });
        }
      })),
      resolvedTarget: bindable(() => ({
        sync: true,
        defaultValue: null
      })),
      targetRect: bindable(() => ({
        defaultValue: { width: 0, height: 0, x: 0, y: 0 }
      })),
      boundarySize: bindable(() => ({
        defaultValue: { width: 0, height: 0 }
      })),
      currentPlacement: bindable(() => ({
        defaultValue: void 0
      })),
      floatingOffset: bindable(() => ({
        defaultValue: null
      }))
    };
  },
  computed: {
    stepIndex: ({ context }) => findStepIndex(context.get("steps"), context.get("stepId")),
    step: ({ context }) => findStep(context.get("steps"), context.get("stepId")),
    hasNextStep: ({ context, computed }) => computed("stepIndex") < context.get("steps").length - 1,
    hasPrevStep: ({ computed }) => computed("stepIndex") > 0,
    isFirstStep: ({ computed }) => computed("stepIndex") === 0,
    isLastStep: ({ context, computed }) => computed("stepIndex") === context.get("steps").length - 1,
    progress: ({ context, computed }) => {
      const effectiveLength = getEffectiveSteps(context.get("steps")).length;
      return (computed("stepIndex") + 1) / effectiveLength;
    }
  },
  // Watch for external stepId changes (via sync: true bindable).
  // Internal changes set _internalChange flag to skip this.
  watch({ track, context, refs, send }) {
    track([() => context.get("stepId")], () => {
      if (refs.get("_internalChange")) {
        refs.set("_internalChange", false);
        return;
      }
      const step = findStep(context.get("steps"), context.get("stepId"));
      context.set("resolvedTarget", step?.target?.() ?? null);
      syncTargetAttrsFromContext({ context, refs });
      queueMicrotask(() => {
        send({ type: "STEP.CHANGED" });
      });
    });
  },
  effects: ["trackBoundarySize"],
  exit: ["cleanupAll"],
  on: {
    "STEPS.SET": {
      actions: ["setSteps", "validateSteps"]
    },
    // External step change (from watch): cleans up previous effect
    "STEP.CHANGED": [
      {
        guard: and("isValidStep", "hasResolvedTarget"),
        target: "running.scrolling",
        reenter: true,
        actions: ["cleanupStepEffect"]
      },
      {
        guard: and("isValidStep", "hasTarget"),
        target: "running.resolving",
        reenter: true,
        actions: ["cleanupStepEffect"]
      },
      {
        guard: and("isValidStep", "isWaitingStep"),
        target: "running.waiting",
        reenter: true,
        actions: ["cleanupStepEffect"]
      },
      {
        guard: "isValidStep",
        target: "running.active",
        reenter: true,
        actions: ["cleanupStepEffect"]
      }
    ],
    // Internal step change (from performStepTransition/show): no effect cleanup
    // because performStepTransition already cleaned up the previous effect
    "STEP.ROUTE": [
      {
        guard: and("isValidStep", "hasResolvedTarget"),
        target: "running.scrolling",
        reenter: true
      },
      {
        guard: and("isValidStep", "hasTarget"),
        target: "running.resolving",
        reenter: true
      },
      {
        guard: and("isValidStep", "isWaitingStep"),
        target: "running.waiting",
        reenter: true
      },
      {
        guard: "isValidStep",
        target: "running.active",
        reenter: true
      }
    ]
  },
  states: {
    tourInactive: {
      tags: ["closed"],
      entry: ["validateSteps"],
      on: {
        START: {
          actions: ["clearStep", "setInitialStep", "invokeOnStart"]
        }
      }
    },
    running: {
      initial: "resolving",
      on: {
        "STEP.SET": {
          actions: ["setStep"]
        },
        "STEP.NEXT": {
          actions: ["setNextStep"]
        },
        "STEP.PREV": {
          actions: ["setPrevStep"]
        },
        DISMISS: [
          {
            guard: "isLastStep",
            target: "tourInactive",
            actions: ["cleanupAll", "invokeOnDismiss", "invokeOnComplete"]
          },
          {
            target: "tourInactive",
            actions: ["cleanupAll", "invokeOnDismiss"]
          }
        ],
        SKIP: {
          target: "tourInactive",
          actions: ["cleanupAll", "invokeOnSkip"]
        }
      },
      states: {
        resolving: {
          tags: ["closed"],
          effects: ["waitForTarget", "waitForTargetTimeout"],
          on: {
            "TARGET.NOT_FOUND": {
              target: "tourInactive",
              actions: ["invokeOnNotFound", "clearStep"]
            },
            "TARGET.RESOLVED": {
              target: "scrolling",
              actions: ["setResolvedTarget"]
            }
          }
        },
        scrolling: {
          tags: ["open"],
          entry: ["scrollToTarget"],
          effects: [
            "waitForScrollEnd",
            "trapFocus",
            "trackPlacement",
            "trackDismissableBranch",
            "trackInteractOutside",
            "trackEscapeKeydown"
          ],
          on: {
            "SCROLL.END": {
              target: "active"
            }
          }
        },
        waiting: {
          tags: ["closed"]
        },
        active: {
          tags: ["open"],
          effects: [
            "trapFocus",
            "trackPlacement",
            "trackDismissableBranch",
            "trackInteractOutside",
            "trackEscapeKeydown"
          ]
        }
      }
    }
  },
  implementations: {
    guards: {
      isLastStep: ({ computed, context }) => computed("stepIndex") === context.get("steps").length - 1,
      isValidStep: ({ context }) => context.get("stepId") != null,
      hasTarget: ({ computed }) => computed("step")?.target != null,
      hasResolvedTarget: ({ context }) => context.get("resolvedTarget") != null,
      isWaitingStep: ({ computed }) => computed("step")?.type === "wait"
    },
    actions: {
      scrollToTarget({ context }) {
        const node = context.get("resolvedTarget");
        node?.scrollIntoView({ behavior: "instant", block: "nearest", inline: "nearest" });
      },
      setSteps(params) {
        const { event, context } = params;
        context.set("steps", event.value);
      },
      setStep(params) {
        const { event } = params;
        if (event.value == null) return;
        const steps = params.context.get("steps");
        const idx = isString(event.value) ? findStepIndex(steps, event.value) : event.value;
        performStepTransition(params, idx);
      },
      clearStep({ context, refs }) {
        refs.get("_targetCleanup")?.();
        refs.set("_targetCleanup", void 0);
        context.set("targetRect", { width: 0, height: 0, x: 0, y: 0 });
        context.set("resolvedTarget", null);
        context.set("currentPlacement", void 0);
        context.set("floatingOffset", null);
        refs.set("_internalChange", true);
        context.set("stepId", null);
      },
      setInitialStep(params) {
        const { context, event } = params;
        const steps = context.get("steps");
        if (steps.length === 0) return;
        const idx = isString(event.value) ? findStepIndex(steps, event.value) : event.value ?? 0;
        performStepTransition(params, idx);
      },
      setNextStep(params) {
        const steps = params.context.get("steps");
        const idx = nextIndex(steps, params.computed("stepIndex"));
        performStepTransition(params, idx);
      },
      setPrevStep(params) {
        const steps = params.context.get("steps");
        const idx = prevIndex(steps, params.computed("stepIndex"));
        performStepTransition(params, idx);
      },
      invokeOnStart({ prop, context, computed }) {
        prop("onStatusChange")?.({
          status: "started",
          stepId: context.get("stepId"),
          stepIndex: computed("stepIndex")
        });
      },
      invokeOnDismiss({ prop, context, computed }) {
        prop("onStatusChange")?.({
          status: "dismissed",
          stepId: context.get("stepId"),
          stepIndex: computed("stepIndex")
        });
      },
      invokeOnComplete({ prop, context, computed }) {
        prop("onStatusChange")?.({
          status: "completed",
          stepId: context.get("stepId"),
          stepIndex: computed("stepIndex")
        });
      },
      invokeOnSkip({ prop, context, computed }) {
        prop("onStatusChange")?.({
          status: "skipped",
          stepId: context.get("stepId"),
          stepIndex: computed("stepIndex")
        });
      },
      invokeOnNotFound({ prop, context, computed }) {
        prop("onStatusChange")?.({
          status: "not-found",
          stepId: context.get("stepId"),
          stepIndex: computed("stepIndex")
        });
      },
      setResolvedTarget({ context, event, computed }) {
        const node = event.node ?? computed("step")?.target?.();
        context.set("resolvedTarget", node ?? null);
      },
      cleanupAll({ refs }) {
        refs.get("_targetCleanup")?.();
        refs.set("_targetCleanup", void 0);
        refs.set("_prevTarget", void 0);
        refs.get("_effectCleanup")?.();
        refs.set("_effectCleanup", void 0);
      },
      cleanupStepEffect({ refs }) {
        refs.get("_effectCleanup")?.();
        refs.set("_effectCleanup", void 0);
      },
      validateSteps({ context }) {
        const ids = /* @__PURE__ */ new Set();
        context.get("steps").forEach((step) => {
          if (ids.has(step.id)) {
            throw new Error(`[zag-js/tour] Duplicate step id: ${step.id}`);
          }
          if (step.target == null && step.type == null) {
            throw new Error(`[zag-js/tour] Step ${step.id} has no target or type. At least one of those is required.`);
          }
          ids.add(step.id);
        });
      }
    },
    effects: {
      waitForScrollEnd({ send }) {
        const id = setTimeout(() => {
          send({ type: "SCROLL.END" });
        }, 100);
        return () => clearTimeout(id);
      },
      waitForTargetTimeout({ send }) {
        const id = setTimeout(() => {
          send({ type: "TARGET.NOT_FOUND" });
        }, 3e3);
        return () => clearTimeout(id);
      },
      waitForTarget({ scope, computed, send }) {
        const step = computed("step");
        if (!step) return;
        const targetEl = step.target;
        const win = scope.getWin();
        const rootNode = scope.getRootNode();
        const observer = new win.MutationObserver(() => {
          const node = targetEl?.();
          if (node) {
            send({ type: "TARGET.RESOLVED", node });
            observer.disconnect();
          }
        });
        observer.observe(rootNode, {
          childList: true,
          subtree: true,
          characterData: true
        });
        return () => {
          observer.disconnect();
        };
      },
      trackBoundarySize({ context, scope }) {
        const win = scope.getWin();
        const doc = scope.getDoc();
        const onResize = () => {
          const width = visualViewport?.width ?? win.innerWidth;
          const height = doc.documentElement.scrollHeight;
          context.set("boundarySize", { width, height });
        };
        onResize();
        const viewport = win.visualViewport ?? win;
        viewport.addEventListener("resize", onResize);
        return () => viewport.removeEventListener("resize", onResize);
      },
      trackEscapeKeydown({ scope, send, prop }) {
        if (!prop("closeOnEscape")) return;
        const doc = scope.getDoc();
        const onKeyDown = (event) => {
          if (event.key === "Escape") {
            event.preventDefault();
            event.stopPropagation();
            send({ type: "DISMISS", src: "esc" });
          }
        };
        doc.addEventListener("keydown", onKeyDown, true);
        return () => {
          doc.removeEventListener("keydown", onKeyDown, true);
        };
      },
      trackInteractOutside({ context, computed, scope, send, prop }) {
        const step = computed("step");
        if (step == null) return;
        const contentEl = () => getContentEl(scope);
        return trackInteractOutside(contentEl, {
          defer: true,
          exclude(target) {
            return contains(step.target?.(), target);
          },
          onFocusOutside(event) {
            prop("onFocusOutside")?.(event);
            if (!prop("closeOnInteractOutside")) {
              event.preventDefault();
            }
          },
          onPointerDownOutside(event) {
            prop("onPointerDownOutside")?.(event);
            const isWithin = isEventInRect(context.get("targetRect"), event.detail.originalEvent);
            if (isWithin) {
              event.preventDefault();
              return;
            }
            if (!prop("closeOnInteractOutside")) {
              event.preventDefault();
            }
          },
          onInteractOutside(event) {
            prop("onInteractOutside")?.(event);
            if (event.defaultPrevented) return;
            send({ type: "DISMISS", src: "interact-outside" });
          }
        });
      },
      trackDismissableBranch({ computed, scope }) {
        const step = computed("step");
        if (step == null) return;
        const contentEl = () => getContentEl(scope);
        return trackDismissableBranch(contentEl, { defer: true });
      },
      trapFocus({ computed, scope, context }) {
        const step = computed("step");
        if (step == null) return;
        const contentEl = () => getContentEl(scope);
        const targetEl = () => context.get("resolvedTarget");
        return replaced([contentEl, targetEl], {
          escapeDeactivates: false,
          allowOutsideClick: true,
          preventScroll: true,
          returnFocusOnDeactivate: false,
          getShadowRoot: true
        });
      },
      trackPlacement({ context, computed, scope, prop }) {
        const step = computed("step");
        if (step == null) return;
        context.set("currentPlacement", step.placement ?? "bottom");
        if (isDialogStep(step)) {
          context.set("floatingOffset", null);
          return syncZIndex(scope);
        }
        if (!isTooltipStep(step)) {
          context.set("floatingOffset", null);
          return;
        }
        const positionerEl = () => getPositionerEl(scope);
        return getPlacement(context.get("resolvedTarget"), positionerEl, {
          defer: true,
          placement: step.placement ?? "bottom",
          strategy: "absolute",
          gutter: 10,
          offset: step.offset,
          restoreStyles: false,
          applyStyles: false,
          getAnchorRect(el) {
            if (!isHTMLElement(el)) return null;
            const rect = el.getBoundingClientRect();
            return offset(rect, prop("spotlightOffset"));
          },
          onComplete(data) {
            const { rects } = data.middlewareData;
            context.set("currentPlacement", data.placement);
            context.set("targetRect", rects.reference);
            context.set("floatingOffset", { x: data.x, y: data.y });
          }
        });
      }
    }
  }
});
function syncTargetAttrsFromContext(params) {
  const { context, refs, prop } = params;
  const targetEl = context.get("resolvedTarget");
  const prevTarget = refs.get("_prevTarget");
  if (targetEl !== prevTarget) {
    refs.get("_targetCleanup")?.();
    refs.set("_targetCleanup", void 0);
  }
  if (!targetEl) {
    refs.set("_prevTarget", null);
    return;
  }
  if (targetEl === prevTarget) return;
  if (prop?.("preventInteraction")) targetEl.inert = true;
  targetEl.setAttribute("data-tour-highlighted", "");
  refs.set("_targetCleanup", () => {
    if (prop?.("preventInteraction")) targetEl.inert = false;
    targetEl.removeAttribute("data-tour-highlighted");
  });
  refs.set("_prevTarget", targetEl);
}
function performStepTransition(params, idx) {
  const { context, refs, send } = params;
  const steps = context.get("steps");
  const step = steps[idx];
  if (!step) {
    refs.set("_internalChange", true);
    context.set("stepId", null);
    return;
  }
  if (isEqual(context.get("stepId"), step.id)) {
    return;
  }
  refs.get("_effectCleanup")?.();
  refs.set("_effectCleanup", void 0);
  refs.get("_targetCleanup")?.();
  refs.set("_targetCleanup", void 0);
  if (step.effect) {
    executeStepEffect(params, step, idx);
    return;
  }
  const resolvedTarget = step.target?.() ?? null;
  context.set("resolvedTarget", resolvedTarget);
  refs.set("_internalChange", true);
  context.set("stepId", step.id);
  syncTargetAttrsFromContext(params);
  send({ type: "STEP.ROUTE" });
}
function createEffectUtilities(params, step, idx) {
  const { context, computed, refs, send } = params;
  const steps = context.get("steps");
  return {
    show: () => {
      const resolvedTarget = step.target?.() ?? null;
      context.set("resolvedTarget", resolvedTarget);
      refs.set("_internalChange", true);
      context.set("stepId", step.id);
      syncTargetAttrsFromContext(params);
      send({ type: "STEP.ROUTE" });
    },
    update: (data) => {
      context.set("steps", (prev) => prev.map((s, i) => i === idx ? { ...s, ...data } : s));
    },
    next: () => {
      const nextIdx = nextIndex(steps, computed("stepIndex"));
      performStepTransition(params, nextIdx);
    },
    goto: (id) => {
      const targetIdx = findStepIndex(steps, id);
      if (targetIdx === -1) {
        warn(`[zag-js/tour] Step with id "${id}" not found`);
        return;
      }
      performStepTransition(params, targetIdx);
    },
    dismiss: () => {
      send({ type: "DISMISS", src: "step-effect" });
    },
    target: step.target
  };
}
function executeStepEffect(params, step, idx) {
  const { refs } = params;
  const utilities = createEffectUtilities(params, step, idx);
  let cleanup;
  try {
    cleanup = step.effect(utilities);
  } catch (error) {
    console.error(error);
    return;
  }
  refs.set("_effectCleanup", cleanup);
  if (isWaitStep(step)) {
    utilities.show();
  }
}

// assets/js/components/tour/steps.ts
var inner = internalsOf;
var isRunning = (tour) => !inner(tour).state.matches("tourInactive");
function readStep({ el, value }) {
  const { target, advanceOn, ...step } = JSON.parse(el.dataset.step ?? "{}");
  const type = step.type ?? (target ? "tooltip" : "dialog");
  return {
    ...step,
    id: value,
    type,
    meta: { target, advanceOn },
    ...type === "tooltip" && { target: () => find(target) }
  };
}
function syncSteps(tour, isLed) {
  const { api, state } = tour;
  const steps = inner(tour).prop("steps") ?? [];
  const before = state.steps ?? steps;
  state.steps = steps;
  if (before === steps || JSON.stringify(before) === JSON.stringify(steps)) return;
  const current = isRunning(tour) && !isLed ? before[api.stepIndex] : void 0;
  if (!current) {
    api.setSteps(steps);
    return;
  }
  const indexOf = ({ id }) => steps.findIndex((step2) => step2.id === id);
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
function awaitEnd(tour, step) {
  const { state } = tour;
  const { target, advanceOn } = step?.meta ?? {};
  const waits = target && (step?.type === "wait" || advanceOn);
  const awaited = waits ? JSON.stringify([step?.id, target, advanceOn]) : void 0;
  if (awaited === state.awaited) return;
  state.awaited = awaited;
  state.stopWaiting?.();
  const next = () => inner(tour).send({ type: tour.api.hasNextStep ? "STEP.NEXT" : "DISMISS" });
  state.stopWaiting = awaited ? waitFor(target, advanceOn, next) : void 0;
}
function findShown(selector) {
  const el = find(selector);
  return el?.getClientRects().length && !el.closest("[hidden=until-found]") ? el : null;
}
function waitFor(target, type, next) {
  let frame = 0;
  const stop = addDomEvent(
    document,
    type ?? "",
    (event) => {
      if (event.target.closest?.(target)) frame ||= requestAnimationFrame(next);
    },
    true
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

// assets/js/components/tour.ts
var trackPlacement = ({ computed, context, prop }, zag) => {
  const step = computed("step");
  if (step?.type !== "tooltip") return zag();
  const { x, y } = prop("spotlightOffset");
  const target = context.get("resolvedTarget");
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
        height: rect.height + 2 * y
      };
    },
    onComplete(data) {
      context.set("currentPlacement", data.placement);
      context.set("targetRect", data.middlewareData.rects.reference);
      context.set("floatingOffset", { x: data.x, y: data.y });
    }
  });
};
var trackBoundarySize = ({ context }) => context.set("boundarySize", { width: 1e5, height: 1e5 });
var trapFocus = ({ context, prop }) => {
  return callAll(
    trackModal({ content: prop("contentEl"), guests: () => [], showsPage: true }),
    setTrap({
      containers: () => [prop("contentEl")(), context.get("resolvedTarget")].filter((el) => !!el)
    })
  );
};
var trackEscapeKeydown = ({ prop, send }) => onEscape(() => {
  const top = topLayer();
  const isCovered = top && !top.closest("[data-scope=tour]");
  if (!prop("closeOnEscape") || isCovered) return false;
  send({ type: "DISMISS", src: "esc" });
  return true;
});
var setPrevStep = ({ context, computed, send }) => {
  const earlier = context.get("steps").slice(0, computed("stepIndex"));
  const step = earlier.findLast(({ type }) => type !== "wait");
  if (step) send({ type: "STEP.SET", value: step.id });
};
function follow(tour, target = tour.api.open && tour.api.step?.target?.() || null) {
  const { state, options } = tour;
  const { context, send } = inner(tour);
  for (const el of /* @__PURE__ */ new Set([state.target, target])) {
    el?.toggleAttribute("data-tour-highlighted", el === target);
    if (options.preventInteraction) el?.toggleAttribute("inert", el === target);
  }
  state.target = target;
  const resolved = context.get("resolvedTarget");
  if (!tour.api.open || !resolved || resolved.isConnected) return;
  context.set("resolvedTarget", target);
  send({ type: "STEP.ROUTE" });
}
function goTo(tour, step) {
  const { api } = tour;
  if (step != null && !inner(tour).prop("steps")?.some(({ id }) => id === String(step)))
    throw new Error(`the tour has no step "${step}"`);
  if (!isRunning(tour)) api.start(step == null ? void 0 : String(step));
  else if (step != null) api.setStep(String(step));
}
function progressOf(tour, index) {
  const steps = inner(tour).context.get("steps");
  const count = (some) => some.filter(({ type }) => type !== "wait").length;
  return count(steps.slice(0, index + 1)) / (count(steps) || 1);
}
var storageKey = ({ el }) => `salad-tour:${el.id}`;
var startsItself = (tour) => tour.options.stepId != null || !!tour.options.firstVisit && !recallText(storageKey(tour));
var dismiss = (_api, _params, tour) => inner(tour).send({ type: "DISMISS" });
var start = (_api, { step, id }, tour) => goTo(tour, step ?? id);
var fixed = (props) => ({ ...props, style: { ...props.style, position: "fixed" } });
var idOf = ({ el }, part, step) => `tour:${el.id}:${part}:${step}`;
var tour_default = defineComponent({
  name: "tour",
  machine: {
    ...override(machine, {
      effects: { trackBoundarySize, trackPlacement, trapFocus, trackEscapeKeydown },
      actions: { setPrevStep }
    }),
    // Zag reads this prop only as it starts, and would then not look for that step's target.
    props: ({ props, scope }) => machine.props?.({ props: { ...props, stepId: null }, scope })
  },
  connect,
  types: {},
  owns: {
    stepId: { parse: (raw) => raw == null ? null : String(raw), callback: "onStepChange" }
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
      progressText: ({ current, total }) => (options.progressText ?? "{current} of {total}").replace("{current}", String(current + 1)).replace("{total}", String(total))
    }
  }),
  parts: {
    backdrop: (api) => ({
      ...fixed(api.getBackdropProps()),
      hidden: !api.open || !api.step?.backdrop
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
      onKeyDown(event) {
        const isForward = event.key === "ArrowRight" !== tour.el.matches(":dir(rtl)");
        if (!/^Arrow(Left|Right)$/.test(event.key) || tour.options.keyboardNavigation === false)
          return;
        if (event.defaultPrevented || event.target.matches("input,textarea")) return;
        if (!isForward) api.prev();
        else if (api.hasNextStep) api.next();
      }
    }),
    arrow: (api) => ({
      ...api.getArrowProps(),
      opacity: void 0,
      hidden: api.getArrowProps().hidden || !api.step?.arrow
    }),
    step: (api, { value }) => ({ hidden: !api.isCurrentStep(value) }),
    title: (_api, { value }, tour) => ({ id: idOf(tour, "title", value) }),
    description: (_api, { value }, tour) => ({ id: idOf(tour, "description", value) }),
    "progress-text": (api) => ({ children: api.getProgressText() })
  },
  events: {
    "step-changed": (step, tour) => ({ ...step, progress: progressOf(tour, step.stepIndex) })
  },
  commands: {
    start,
    open: start,
    setStep: start,
    next: (api) => api.hasNextStep && api.next(),
    dismiss,
    close: dismiss,
    skip: (_api, _params, tour) => inner(tour).send({ type: "SKIP" })
  },
  painted(api, tour) {
    const { state, options, values } = tour;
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
  eager: startsItself
});
export {
  tour_default as default
};
