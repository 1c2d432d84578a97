/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  memo
} from "../chunks/A4OYCTL6.js";
import {
  isValueWithinRange
} from "../chunks/CF3P5UQT.js";
import {
  replacementOf
} from "../chunks/AEMF3IO3.js";
import {
  createAnatomy
} from "../chunks/FDNQJNJH.js";
import {
  createMachine
} from "../chunks/HRVV6NLS.js";
import {
  addDomEvent,
  dataAttr,
  defineComponent,
  fromLength
} from "../chunks/W5DVWDNV.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import {
  isConnected,
  lastReply,
  queryOwn
} from "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// node_modules/@zag-js/steps/dist/steps.anatomy.mjs
var anatomy = createAnatomy("steps").parts(
  "root",
  "list",
  "item",
  "trigger",
  "indicator",
  "separator",
  "content",
  "nextTrigger",
  "prevTrigger",
  "progress"
);
var parts = anatomy.build();

// node_modules/@zag-js/steps/dist/steps.dom.mjs
var getRootId = (ctx) => ctx.ids?.root ?? `steps:${ctx.id}`;
var getListId = (ctx) => ctx.ids?.list ?? `steps:${ctx.id}:list`;
var getTriggerId = (ctx, index) => ctx.ids?.triggerId?.(index) ?? `steps:${ctx.id}:trigger:${index}`;
var getContentId = (ctx, index) => ctx.ids?.contentId?.(index) ?? `steps:${ctx.id}:content:${index}`;

// node_modules/@zag-js/steps/dist/steps.connect.mjs
function connect(service, normalize) {
  const { context, send, computed, prop, scope } = service;
  const step = context.get("step");
  const count = prop("count");
  const percent = computed("percent");
  const hasNextStep = computed("hasNextStep");
  const hasPrevStep = computed("hasPrevStep");
  const isStepValid = (index) => {
    return prop("isStepValid")?.(index) ?? true;
  };
  const isStepSkippable = (index) => {
    return prop("isStepSkippable")?.(index) ?? false;
  };
  const getItemState = (props) => ({
    triggerId: getTriggerId(scope, props.index),
    contentId: getContentId(scope, props.index),
    current: props.index === step,
    completed: props.index < step,
    incomplete: props.index > step,
    index: props.index,
    first: props.index === 0,
    last: props.index === count - 1,
    skippable: isStepSkippable(props.index),
    isValid: () => isStepValid(props.index)
  });
  const goToNextStep = () => {
    send({ type: "STEP.NEXT", src: "next.trigger.click" });
  };
  const goToPrevStep = () => {
    send({ type: "STEP.PREV", src: "prev.trigger.click" });
  };
  const resetStep = () => {
    send({ type: "STEP.RESET", src: "reset.trigger.click" });
  };
  const setStep = (value) => {
    send({ type: "STEP.SET", value, src: "api.setValue" });
  };
  return {
    value: step,
    count,
    percent,
    hasNextStep,
    hasPrevStep,
    isCompleted: computed("completed"),
    isStepValid,
    isStepSkippable,
    goToNextStep,
    goToPrevStep,
    resetStep,
    getItemState,
    setStep,
    getRootProps() {
      return normalize.element({
        ...parts.root.attrs,
        id: getRootId(scope),
        dir: prop("dir"),
        "data-orientation": prop("orientation"),
        style: {
          "--percent": `${percent}%`
        }
      });
    },
    getListProps() {
      const arr = fromLength(count);
      const triggerIds = arr.map((_, index) => getTriggerId(scope, index));
      return normalize.element({
        ...parts.list.attrs,
        dir: prop("dir"),
        id: getListId(scope),
        role: "tablist",
        "aria-owns": triggerIds.join(" "),
        "aria-orientation": prop("orientation"),
        "data-orientation": prop("orientation")
      });
    },
    getItemProps(props) {
      const itemState = getItemState(props);
      return normalize.element({
        ...parts.item.attrs,
        dir: prop("dir"),
        "aria-current": itemState.current ? "step" : void 0,
        "data-orientation": prop("orientation"),
        "data-skippable": dataAttr(itemState.skippable)
      });
    },
    getTriggerProps(props) {
      const itemState = getItemState(props);
      return normalize.button({
        ...parts.trigger.attrs,
        id: itemState.triggerId,
        role: "tab",
        type: "button",
        dir: prop("dir"),
        tabIndex: !prop("linear") || itemState.current ? 0 : -1,
        "aria-selected": itemState.current,
        "aria-controls": itemState.contentId,
        "data-state": itemState.current ? "open" : "closed",
        "data-orientation": prop("orientation"),
        "data-complete": dataAttr(itemState.completed),
        "data-current": dataAttr(itemState.current),
        "data-incomplete": dataAttr(itemState.incomplete),
        onClick(event) {
          if (event.defaultPrevented) return;
          if (prop("linear")) return;
          send({ type: "STEP.SET", value: props.index, src: "trigger.click" });
        }
      });
    },
    getContentProps(props) {
      const itemState = getItemState(props);
      return normalize.element({
        ...parts.content.attrs,
        dir: prop("dir"),
        id: itemState.contentId,
        role: "tabpanel",
        tabIndex: 0,
        hidden: !itemState.current,
        "data-state": itemState.current ? "open" : "closed",
        "data-orientation": prop("orientation"),
        "aria-labelledby": itemState.triggerId
      });
    },
    getIndicatorProps(props) {
      const itemState = getItemState(props);
      return normalize.element({
        ...parts.indicator.attrs,
        dir: prop("dir"),
        "aria-hidden": true,
        "data-complete": dataAttr(itemState.completed),
        "data-current": dataAttr(itemState.current),
        "data-incomplete": dataAttr(itemState.incomplete)
      });
    },
    getSeparatorProps(props) {
      const itemState = getItemState(props);
      return normalize.element({
        ...parts.separator.attrs,
        dir: prop("dir"),
        "data-orientation": prop("orientation"),
        "data-complete": dataAttr(itemState.completed),
        "data-current": dataAttr(itemState.current),
        "data-incomplete": dataAttr(itemState.incomplete)
      });
    },
    getNextTriggerProps() {
      return normalize.button({
        ...parts.nextTrigger.attrs,
        dir: prop("dir"),
        type: "button",
        disabled: !hasNextStep,
        onClick(event) {
          if (event.defaultPrevented) return;
          goToNextStep();
        }
      });
    },
    getPrevTriggerProps() {
      return normalize.button({
        dir: prop("dir"),
        ...parts.prevTrigger.attrs,
        type: "button",
        disabled: !hasPrevStep,
        onClick(event) {
          if (event.defaultPrevented) return;
          goToPrevStep();
        }
      });
    },
    getProgressProps() {
      return normalize.element({
        dir: prop("dir"),
        ...parts.progress.attrs,
        role: "progressbar",
        "aria-valuenow": percent,
        "aria-valuemin": 0,
        "aria-valuemax": 100,
        "aria-valuetext": `${percent}% complete`,
        "data-complete": dataAttr(percent === 100)
      });
    }
  };
}

// node_modules/@zag-js/steps/dist/steps.machine.mjs
var machine = createMachine({
  props({ props }) {
    return {
      defaultStep: 0,
      count: 1,
      linear: false,
      orientation: "horizontal",
      ...props
    };
  },
  context({ prop, bindable }) {
    return {
      step: bindable(() => ({
        defaultValue: prop("defaultStep"),
        value: prop("step"),
        onChange(value) {
          prop("onStepChange")?.({ step: value });
          const completed = value == prop("count");
          if (completed) prop("onStepComplete")?.();
        }
      }))
    };
  },
  computed: {
    percent: memo(
      ({ context, prop }) => [context.get("step"), prop("count")],
      ([step, count]) => step / count * 100
    ),
    hasNextStep: ({ context, prop }) => context.get("step") < prop("count"),
    hasPrevStep: ({ context }) => context.get("step") > 0,
    completed: ({ context, prop }) => context.get("step") === prop("count")
  },
  initialState() {
    return "idle";
  },
  entry: ["validateStepIndex"],
  states: {
    idle: {
      on: {
        "STEP.SET": [
          {
            guard: "isValidStepNavigation",
            actions: ["setStep"]
          },
          {
            actions: ["invokeOnStepInvalid"]
          }
        ],
        "STEP.NEXT": [
          {
            guard: "isCurrentStepValid",
            actions: ["goToNextStep"]
          },
          {
            actions: ["invokeOnStepInvalid"]
          }
        ],
        "STEP.PREV": {
          actions: ["goToPrevStep"]
        },
        "STEP.RESET": {
          actions: ["resetStep"]
        }
      }
    }
  },
  implementations: {
    guards: {
      isCurrentStepValid({ context, prop }) {
        const current = context.get("step");
        if (prop("isStepSkippable")?.(current)) return true;
        const isStepValid = prop("isStepValid");
        if (!isStepValid) return true;
        return isStepValid(current);
      },
      isValidStepNavigation({ context, event, prop }) {
        const current = context.get("step");
        if (event.value <= current) return true;
        if (prop("isStepSkippable")?.(current)) return true;
        const isStepValid = prop("isStepValid");
        if (!isStepValid) return true;
        return isStepValid(current);
      }
    },
    actions: {
      goToNextStep({ context, prop }) {
        const count = prop("count");
        context.set("step", Math.min(context.get("step") + 1, count));
      },
      goToPrevStep({ context }) {
        context.set("step", Math.max(context.get("step") - 1, 0));
      },
      resetStep({ context }) {
        context.set("step", 0);
      },
      setStep({ context, event }) {
        context.set("step", event.value);
      },
      validateStepIndex({ context, prop }) {
        validateStepIndex(prop("count"), context.get("step"));
      },
      invokeOnStepInvalid({ context, event, prop }) {
        prop("onStepInvalid")?.({
          step: context.get("step"),
          action: event.type === "STEP.NEXT" ? "next" : "set",
          targetStep: event.value
        });
      }
    }
  }
});
var validateStepIndex = (count, step) => {
  if (!isValueWithinRange(step, 0, count)) {
    throw new RangeError(`[zag-js/steps] step index ${step} is out of bounds`);
  }
};

// assets/js/components/steps/validation.ts
var inputsIn = (panel) => [...panel.querySelectorAll("input, select, textarea")];
var refused = (panel) => inputsIn(panel).find((input) => input.willValidate && !input.validity.valid);
async function validate(panel) {
  if (refused(panel)) return false;
  const names = JSON.parse(panel.dataset.fields ?? "[]");
  if (!names.length || !isConnected(panel)) return true;
  for (const name of names) {
    const input = inputsIn(panel).findLast((it) => [name, `${name}[]`].includes(it.name));
    input?.dispatchEvent(new Event("input", { bubbles: true }));
    input?.dispatchEvent(new Event("blur"));
  }
  await new Promise((resolve) => setTimeout(resolve));
  await lastReply();
  await new Promise((resolve) => setTimeout(resolve));
  return !panel.hasAttribute("data-invalid");
}
function pointAtFault(panel) {
  const input = refused(panel);
  if (input) input.reportValidity();
  else panel.querySelector("[aria-invalid=true]:not([hidden])")?.focus();
}

// assets/js/components/steps.ts
var details = (step, steps) => ({ step, value: steps.items()[step]?.value });
var panelId = (steps, index) => `${steps.el.id}:panel:${steps.items()[index]?.value}`;
var isLast = (api) => api.value >= api.count - 1;
function follow({ el, options, values, state }) {
  if (options.step !== void 0) return;
  const keys = queryOwn(el, "[data-part=item]").map(({ dataset }) => dataset.value);
  values.value = replacementOf(values.value ?? keys[0], keys, state.keys);
  if (keys[values.step] !== values.value) values.step = Math.max(0, keys.indexOf(values.value));
  state.keys = keys;
}
async function go(steps, target) {
  const { state, options } = steps;
  if (state.isValidating || !steps.items()[target]) return;
  state.isValidating = true;
  const panels = () => steps.items("panel").map(({ el }) => el);
  const way = options.linear === false ? [] : panels().slice(steps.api.value, target);
  let step = way.length ? steps.api.value : target;
  let isValid = true;
  for (const panel2 of way) {
    if (!isValid || panel2 !== panels()[step]) break;
    isValid = await validate(panel2);
    step = panels().indexOf(panel2);
    if (isValid && step >= 0) step++;
  }
  state.isValidating = false;
  if (!steps.items()[step]) return;
  const panel = panels()[step];
  const hadFocus = steps.el.matches(":focus-within");
  if (step !== steps.api.value) steps.api.setStep(step);
  if (!isValid) steps.emit("step-invalid", details(step, steps));
  requestAnimationFrame(() => {
    if (!isValid) pointAtFault(panel);
    else if (hadFocus) panel?.focus();
  });
}
function wouldSubmit({ key, target, isComposing, defaultPrevented }, root) {
  if (key !== "Enter" || isComposing || defaultPrevented) return false;
  const field = target;
  const isField = field.matches("input:not([type=button],[type=submit],[type=reset],[type=file])");
  return isField && !root.contains(field.closest("form,[popover]"));
}
var stepBy = (by, steps) => (click) => click.detail === 2 || go(steps, steps.api.value + by);
var steps_default = defineComponent({
  name: "steps",
  machine,
  connect,
  types: {},
  restsAfterUse: (_api, { state }) => !state.isValidating,
  owns: { value: {}, step: { parse: (raw) => Number(raw ?? 0) } },
  props({ param }, steps) {
    follow(steps);
    return {
      count: steps.items().length,
      onStepChange({ step }) {
        steps.values.value = details(step, steps).value;
        if (!param || steps.origin === "patch") return;
        const url = new URL(location.href);
        url.searchParams.set(param, String(steps.values.value));
        steps.patch(url.href);
      }
    };
  },
  // Zag makes tabs of these, but steps that cannot be chosen freely are a list.
  parts: {
    root: () => ({}),
    item(api, { index }) {
      const { current, completed } = api.getItemState({ index });
      return { "data-state": current ? "current" : completed ? "complete" : "upcoming" };
    },
    trigger: (api, { index }, steps) => ({
      "aria-current": index === api.value ? "step" : void 0,
      "aria-controls": panelId(steps, index),
      onClick: () => go(steps, index)
    }),
    panel: (api, { index }, steps) => ({ id: panelId(steps, index), hidden: index !== api.value }),
    "prev-trigger": (api, _item, steps) => ({
      hidden: !api.hasPrevStep,
      onClick: stepBy(-1, steps)
    }),
    "next-trigger": (api, _item, steps) => ({
      hidden: isLast(api),
      onClick: stepBy(1, steps)
    }),
    finish: (api, _item, steps) => ({
      hidden: !isLast(api),
      // A control that submits its form, as a full code does, presses the button in here.
      onClick(click) {
        if (isLast(api)) return;
        click.preventDefault();
        go(steps, api.value + 1);
      }
    })
  },
  events: { "step-changed": ({ step }, steps) => details(step, steps) },
  commands: {
    next: (api, _params, steps) => go(steps, api.value + 1),
    previous: (api, _params, steps) => go(steps, api.value - 1),
    reset: (api) => api.resetStep(),
    setValue(api, { value }, steps) {
      const item = steps.items().find((item2) => item2.value === String(value));
      if (!item) throw new Error(`there is no step "${value}"`);
      api.setStep(item.index);
    }
  },
  reveal(api, target, steps) {
    const panel = steps.items("panel").find(({ el }) => el.contains(target));
    if (panel) api.setStep(panel.index);
  },
  // It can sleep only while the server's markup shows the user's step.
  eager(steps) {
    follow(steps);
    return queryOwn(steps.el, "[data-part=panel]")[steps.values.step]?.hidden;
  },
  setup: (steps) => addDomEvent(steps.el, "keydown", (event) => {
    if (!wouldSubmit(event, steps.el) || isLast(steps.api)) return;
    event.preventDefault();
    go(steps, steps.api.value + 1);
  })
});
export {
  steps_default as default
};
