import { addDomEvent } from "@zag-js/dom-query";
import { type Api, connect, machine } from "@zag-js/steps";
import { type Context, defineComponent, type Shape } from "salad_ui";
import { pointAtFault, validate } from "./steps/validation";

interface Data extends Shape {
  options: { linear?: boolean; param?: string };
  values: { step: number };
  state: { isValidating?: boolean };
}

type Steps = Context<Api, Data>;

const details = (step: number, steps: Steps) => ({ step, value: steps.items()[step]?.value });
const isLast = (api: Api) => api.value >= api.count - 1;

/** Goes to a step, or to the first one on the way there that is not valid. */
async function go(steps: Steps, target: number): Promise<void> {
  const { state, options } = steps;
  if (state.isValidating || !steps.items()[target]) return;
  state.isValidating = true;
  let step = options.linear === false ? target : Math.min(steps.api.value, target);
  const panel = () => steps.items("panel")[step]?.el as HTMLElement;
  while (step < target && (await validate(panel()))) step++;
  state.isValidating = false;
  if (!steps.el.isConnected) return;

  const hadFocus = steps.el.matches(":focus-within");
  if (step !== steps.api.value) steps.api.setStep(step);
  if (step < target) steps.emit("step-invalid", details(step, steps));
  requestAnimationFrame(() => {
    if (step < target) pointAtFault(panel());
    else if (hadFocus) panel()?.focus();
  });
}

export default defineComponent({
  name: "steps",
  machine,
  connect,
  types: {} as Data,
  dozes: (_api, { state }) => !state.isValidating,
  owns: { step: { parse: (raw) => Number(raw ?? 0) } },

  props: ({ param }, steps) => ({
    count: steps.items().length,
    onStepChange({ step }) {
      if (!param || steps.origin === "patch") return;
      const url = new URL(location.href);
      url.searchParams.set(param, String(details(step, steps).value));
      steps.patch(url.href);
    },
  }),

  // Zag makes tabs of these, but steps that cannot be chosen freely are a list.
  parts: {
    root: () => ({}),
    item(api, { index }) {
      const { current, completed } = api.getItemState({ index });
      return { "data-state": current ? "current" : completed ? "complete" : "upcoming" };
    },
    trigger: (api, { index }, steps) => ({
      "aria-current": index === api.value ? "step" : undefined,
      onClick: () => go(steps, index),
    }),
    panel: (api, { index }) => ({ hidden: index !== api.value }),
    "prev-trigger": (api, _item, steps) => ({
      hidden: !api.hasPrevStep,
      onClick: () => go(steps, api.value - 1),
    }),
    "next-trigger": (api, _item, steps) => ({
      hidden: isLast(api),
      onClick: () => go(steps, api.value + 1),
    }),
    finish: (api) => ({ hidden: !isLast(api) }),
  },

  events: { "step-changed": ({ step }, steps) => details(step, steps) },

  commands: {
    next: (api, _params, steps) => go(steps, api.value + 1),
    previous: (api, _params, steps) => go(steps, api.value - 1),
    reset: (api) => api.resetStep(),
    setValue(api, { value }, steps) {
      const item = steps.items().find((item) => item.value === String(value));
      if (!item) throw new Error(`there is no step "${value}"`);
      api.setStep(item.index);
    },
  },

  reveal(api, target, steps) {
    const panel = steps.items("panel").find(({ el }) => el.contains(target));
    if (panel) api.setStep(panel.index);
  },

  setup: (steps) =>
    addDomEvent(steps.el, "keydown", (event) => {
      const isSubmit = event.key === "Enter" && event.target instanceof HTMLInputElement;
      if (!isSubmit || event.defaultPrevented || isLast(steps.api)) return;
      event.preventDefault();
      go(steps, steps.api.value + 1);
    }),
});
