import { type Api, connect, machine } from "@zag-js/slider";
import { type Context, defineComponent, type Json, type Props, toList } from "salad_ui";

const STEPS: Record<string, string> = { ArrowUp: "ARROW_INC", ArrowDown: "ARROW_DEC" };

function parse(raw: unknown, { min = 0, max = 100, range }: Json): number[] {
  const numbers = toList(raw).map(Number).filter(Number.isFinite);
  if (numbers.length) return numbers;
  return range ? [min, max] : [min];
}

const oneOrAll = <T>(list: T[], { options }: Context<Api>) =>
  options.range || list.length > 1 ? list : (list[0] as T);

const textOf = (value: number, options: Json): string =>
  (options.valueText ?? "%{value}").replace("%{value}", String(value));

/** Zag's own variables, which the server cannot render, for a slider that is asleep. */
function positions({ options, values }: Context<Api>): Record<string, Props> {
  const { min = 0, max = 100 } = options;
  const shares: number[] = values.value.map((value: number) =>
    Math.min(Math.max((value - min) / (max - min), 0), 1),
  );
  const style: Json = {
    "--slider-range-start": `${shares.length > 1 ? 100 * Math.min(...shares) : 0}%`,
    "--slider-range-end": `${100 - 100 * Math.max(...shares)}%`,
  };
  shares.forEach((share, index) => {
    const inset = `${share - 0.5} * var(--salad-slider-thumb)`;
    style[`--slider-thumb-offset-${index}`] = `calc(${100 * share}% - ${inset})`;
  });
  return { control: { style } };
}

export default defineComponent({
  name: "slider",
  machine,
  connect,
  owns: { value: { parse } },

  props: (options, slider) => ({
    readOnly: options.readOnly ?? options.readonly,
    getAriaValueText: ({ value }) => textOf(value, options),
    onValueChange({ value }) {
      const { type, index } = slider.service.event;
      // Whoever sent `set_value` knows the value already.
      if (type === "SET_VALUE" && index === undefined) return;
      slider.state.moved = true;
      slider.emit("value-input", { value: oneOrAll(value, slider) });
    },
    onValueChangeEnd({ value }) {
      if (slider.state.moved) slider.emit("value-changed", { value: oneOrAll(value, slider) });
      slider.state.moved = false;
    },
  }),
  events: { "value-changed": () => null },

  parts: {
    thumb(api, { index }, { service }) {
      const props = api.getThumbProps({ index });
      return {
        ...props,
        // Up and Down move a horizontal slider too, as they do a native one.
        onKeyDown(event: KeyboardEvent) {
          const type = service.computed("isInteractive") && STEPS[event.key];
          if (!type) return props.onKeyDown?.(event as never);
          event.preventDefault();
          service.send({ type, step: service.prop(event.shiftKey ? "largeStep" : "step") });
        },
      };
    },
    marker: (api, { value }) => api.getMarkerProps({ value: Number(value) }),
    "value-text": (api, _item, { options }) => ({
      ...api.getValueTextProps(),
      children: api.value.map((value) => textOf(value, options)).join(" – "),
    }),
  },

  commands: {
    increment: (api, { index = 0 }) => api.increment(index),
    decrement: (api, { index = 0 }) => api.decrement(index),
    setThumbValue: (api, { index = 0, value }) => api.setThumbValue(index, Number(value)),
    setThumbPercent: (api, { index = 0, percent }) => api.setThumbPercent(index, percent),
    // The earlier SaladUI took these. Only a pointer can drag.
    drag: () => {},
    end: () => {},
  },
  // Not Zag's value, which is snapped to a step even if the user never moved it.
  formValue: (api, slider) =>
    api.dragging ? undefined : oneOrAll<string>(slider.values.value.map(String), slider),

  asleep: positions,
  eager: ({ el, options, values }) =>
    options.origin ||
    options.thumbAlignment ||
    values.value.length > 2 ||
    !!el.querySelector("[data-part=marker]"),
});
