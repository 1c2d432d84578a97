import { addDomEvent } from "@zag-js/dom-query";
import { type Api, connect, machine } from "@zag-js/steps";
import { type Context, defineComponent, queryOwn, type Shape } from "salad_ui";
import { replacementOf } from "../shared/lists/changes";
import { pointAtFault, validate } from "./steps/validation";

interface Data extends Shape {
  options: { linear?: boolean; param?: string; step?: number };
  /** The current step, by its key and by its position. */
  values: { value: string | undefined; step: number };
  state: { isValidating?: boolean; keys?: (string | undefined)[] };
}

type Steps = Context<Api, Data>;

const details = (step: number, steps: Steps) => ({ step, value: steps.items()[step]?.value });
const panelId = (steps: Steps, index: number) =>
  `${steps.el.id}:panel:${steps.items()[index]?.value}`;
const isLast = (api: Api) => api.value >= api.count - 1;

/** Keeps the user on their step while others come and go. Markup may name it by position instead. */
function follow({ el, options, values, state }: Steps): void {
  if (options.step !== undefined) return;
  const keys = queryOwn(el, "[data-part=item]").map(({ dataset }) => dataset.value);
  values.value = replacementOf(values.value ?? keys[0], keys, state.keys);
  if (keys[values.step] !== values.value) values.step = Math.max(0, keys.indexOf(values.value));
  state.keys = keys;
}

/** Goes to a step, or to the first one on the way there that is not valid or has just appeared. */
async function go(steps: Steps, target: number): Promise<void> {
  const { state, options } = steps;
  if (state.isValidating || !steps.items()[target]) return;
  state.isValidating = true;
  const panels = () => steps.items("panel").map(({ el }) => el);
  const way = options.linear === false ? [] : panels().slice(steps.api.value, target);
  let step = way.length ? steps.api.value : target;
  let isValid = true;
  for (const panel of way) {
    if (!isValid || panel !== panels()[step]) break;
    isValid = await validate(panel);
    // The server's reply may have moved it, or taken it away.
    step = panels().indexOf(panel);
    if (isValid && step >= 0) step++;
  }
  state.isValidating = false;
  if (!steps.items()[step]) return;

  const panel = panels()[step] as HTMLElement;
  const hadFocus = steps.el.matches(":focus-within");
  if (step !== steps.api.value) steps.api.setStep(step);
  if (!isValid) steps.emit("step-invalid", details(step, steps));
  requestAnimationFrame(() => {
    if (!isValid) pointAtFault(panel);
    else if (hadFocus) panel?.focus();
  });
}

/** Whether a key would submit the form around the steps. An overlay or a form in a step has its own. */
function wouldSubmit({ key, target, isComposing, defaultPrevented }: KeyboardEvent, root: Element) {
  if (key !== "Enter" || isComposing || defaultPrevented) return false;
  const field = target as Element;
  const isField = field.matches("input:not([type=button],[type=submit],[type=reset],[type=file])");
  return isField && !root.contains(field.closest("form,[popover]"));
}

/** The second click of a double click would skip a step. */
const stepBy = (by: number, steps: Steps) => (click: MouseEvent) =>
  click.detail === 2 || go(steps, steps.api.value + by);

export default defineComponent({
  name: "steps",
  machine,
  connect,
  types: {} as Data,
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
      },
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
      "aria-current": index === api.value ? "step" : undefined,
      "aria-controls": panelId(steps, index),
      onClick: () => go(steps, index),
    }),
    panel: (api, { index }, steps) => ({ id: panelId(steps, index), hidden: index !== api.value }),
    "prev-trigger": (api, _item, steps) => ({
      hidden: !api.hasPrevStep,
      onClick: stepBy(-1, steps),
    }),
    "next-trigger": (api, _item, steps) => ({
      hidden: isLast(api),
      onClick: stepBy(1, steps),
    }),
    finish: (api, _item, steps) => ({
      hidden: !isLast(api),
      // A control that submits its form, as a full code does, presses the button in here.
      onClick(click: Event) {
        if (isLast(api)) return;
        click.preventDefault();
        go(steps, api.value + 1);
      },
    }),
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

  // It can sleep only while the server's markup shows the user's step.
  eager(steps) {
    follow(steps);
    return queryOwn(steps.el, "[data-part=panel]")[steps.values.step]?.hidden;
  },

  setup: (steps) =>
    addDomEvent(steps.el, "keydown", (event) => {
      if (!wouldSubmit(event, steps.el) || isLast(steps.api)) return;
      event.preventDefault();
      go(steps, steps.api.value + 1);
    }),
});
