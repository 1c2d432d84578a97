import { type Api, connect, machine, type Service, type Props as ZagProps } from "@zag-js/slider";
import { type Context, defineComponent, type Props, type Shape, toList } from "salad_ui";
import { addSteps, toDecimal } from "../shared/text/decimals";
import { withDecimalSign } from "../shared/text/locale";
import { fill } from "../shared/text/translate";
import type { Options } from "../shared/types";
import { type Inside, internalsOf, override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps, { range?: boolean; valueText?: string }>;
  values: { value: number[] };
  /** `moved` tells whether the drag or key under way has changed the value. */
  state: { moved?: boolean };
}

type Slider = Context<Api, Data>;

const inner = internalsOf<Service>;

function parse(raw: unknown, { min = 0, max = 100, range }: Data["options"]): number[] {
  const numbers = toList(raw).map(Number).filter(Number.isFinite);
  if (numbers.length) return numbers;
  return range ? [min, max] : [min];
}

const oneOrAll = <T>(list: T[], { options }: Slider) =>
  options.range || list.length > 1 ? list : (list[0] as T);

/** Each thumb's number as text. One that is where the server put it has the server's spelling. */
function spell(slider: Slider): string[] {
  const given = toList(slider.given("value")).filter((text) => Number.isFinite(Number(text)));
  return slider.values.value.map((value, index) => {
    const text = given[index];
    if (text && Number(text) === value) return text;
    // Zag adds floats to keep thumbs apart, and the error is in the digits after these.
    return toDecimal(Number.isInteger(value) ? value : value.toPrecision(15)) ?? String(value);
  });
}

const textsOf = (slider: Slider): string[] =>
  spell(slider).map((number) =>
    fill(slider.options.valueText ?? "%{value}", {
      value: withDecimalSign(toDecimal(number) ?? number, slider.options),
    }),
  );

/** Steps count from `min`. Zag counts them from the thumb before, which may be off the steps. */
function step({ context, event, prop }: Inside<typeof machine>, by: 1 | -1): void {
  const numbers = [...context.get("value")];
  const index: number = event.index ?? context.get("focusedIndex");
  const number = numbers[index];
  if (number === undefined) return;
  const [min, max, size] = [prop("min"), prop("max"), event.step ?? prop("step")];
  const count = Math.round((number - min) / size) + by;
  const next = Number(addSteps(toDecimal(min) ?? "0", toDecimal(size) ?? "1", count));
  const gap = prop("step") * prop("minStepsBetweenThumbs");
  const least = (numbers[index - 1] ?? -Infinity) + gap;
  const most = (numbers[index + 1] ?? Infinity) - gap;
  numbers[index] = Math.min(Math.max(next, least, min), most, max);
  context.set("value", numbers);
}

/**
 * Zag snaps every thumb to a step, moved or not. This machine leaves a thumb's number alone until
 * the thumb moves, and only draws one that is off the track at the track's end.
 */
const faithful: typeof machine = {
  ...override(machine, {
    actions: {
      incrementThumbAtIndex: (params) => step(params, 1),
      decrementThumbAtIndex: (params) => step(params, -1),
    },
  }),
  props({ props, scope }) {
    const { value: numbers = [], min = 0, max = 100 } = props;
    const drawn = numbers.map((number) => Math.min(Math.max(number, min), max));
    const usual = machine.props?.({ props: { ...props, value: undefined }, scope });
    const restore = (value: number[]) =>
      value.map((number, index) => (number === drawn[index] ? (numbers[index] ?? number) : number));
    return {
      ...(usual as NonNullable<typeof usual>),
      value: drawn,
      onValueChange: ({ value }) => props.onValueChange?.({ value: restore(value) }),
      onValueChangeEnd: ({ value }) => props.onValueChangeEnd?.({ value: restore(value) }),
    };
  },
};

/** Zag's own variables, which the server cannot render, for a slider that is asleep. */
function positions({ options, values }: Slider): Record<string, Props> {
  const { min = 0, max = 100 } = options;
  const shares = values.value.map((value) => Math.min(Math.max((value - min) / (max - min), 0), 1));
  const style: Record<string, string> = {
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
  machine: faithful,
  connect,
  types: {} as Data,
  // Zag hides a thumb until it has measured it, which in a shut panel is still to come.
  restsAfterUse: (api, slider) => !api.dragging && inner(slider).computed("hasMeasuredThumbSize"),
  owns: { value: { parse } },

  props: (_options, slider) => ({
    onValueChange({ value }) {
      const { event } = inner(slider);
      // Whoever sent `set_value` knows the value already.
      if (event.type === "SET_VALUE" && event.index === undefined) return;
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
    thumb(api, { index }, slider) {
      const { computed, prop, send } = inner(slider);
      const props = api.getThumbProps({ index });
      return {
        ...props,
        "aria-valuetext": textsOf(slider)[index],
        // Zag would miss the blur of a thumb that is disabled, and go on moving that one.
        onBlur: () => inner(slider).send({ type: "BLUR" }),
        // Up and Down move a horizontal slider too, as they do a native one.
        onKeyDown(event: KeyboardEvent) {
          const isStep = computed("isInteractive") && /^Arrow(Up|Down)$/.test(event.key);
          if (!isStep) return props.onKeyDown?.(event as never);
          event.preventDefault();
          send({
            type: event.key === "ArrowUp" ? "ARROW_INC" : "ARROW_DEC",
            step: prop(event.shiftKey ? "largeStep" : "step"),
          });
        },
      };
    },
    marker: (api, { value }) => ({
      ...api.getMarkerProps({ value: Number(value) }),
      "data-end": { 0: "min", 1: "max" }[api.getValuePercent(Number(value))],
    }),
    "value-text": (api, _item, slider) => ({
      ...api.getValueTextProps(),
      children: textsOf(slider).join(" – "),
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
  formValue: (api, slider) => (api.dragging ? undefined : oneOrAll(spell(slider), slider)),

  asleep: positions,
  eager: ({ el, options, values }) =>
    options.origin ||
    options.thumbAlignment ||
    values.value.length > 2 ||
    // The server knows no decimal sign but the point.
    values.value.some((value) => withDecimalSign(value, options) !== String(value)) ||
    !!el.querySelector("[data-part=marker]"),
});
