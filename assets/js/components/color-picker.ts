import {
  type Color,
  type ColorFormat,
  connect,
  machine,
  parse,
  type Service,
  type Props as ZagProps,
} from "@zag-js/color-picker";
import { type Context, defineComponent, type Item, type Props, type Shape } from "salad_ui";
import { dropDrafts, refusalsOf, type Typing, typedInput } from "../shared/inputs/drafts";
import { hintProps, type Refusal, setValidity } from "../shared/inputs/validity";
import { leaveFocusOnButtons, positioning } from "../shared/overlays/popup";
import { cleanText } from "../shared/text/clean-text";
import { withDecimalSign } from "../shared/text/locale";
import { t } from "../shared/text/translate";
import type { Options } from "../shared/types";
import { internalsOf, override } from "../shared/zag";

interface Spelling {
  format?: "hex" | "rgb" | "hsl" | "hsb";
  alpha?: boolean;
}

interface Data extends Shape {
  options: Options<ZagProps, Spelling & { channels?: "rgb" | "hsl" | "hsb" }>;
  values: { value: Color; open: boolean };
  state: Typing & {
    /** The format that the user has switched the number inputs to. */
    format?: ColorFormat;
    /** The `channels` option as it was last seen. A new one overrules `format`. */
    channels?: string;
    /** The colour before a number input was typed into, and the one that its text has given. */
    edit?: { from: Color; to: Color };
  };
}

type Picker = Context<unknown, Data>;
type Channel = Parameters<Color["getChannelValue"]>[0];

const inner = internalsOf<Service>;

/** Zag always has a colour. This white, which nobody can pick, stands for none. */
const NONE = parse("hsb(0.01, 0%, 100%)");

/** This one stands for a value of the server's that is no sRGB colour, such as `var(--brand)`. */
const FOREIGN = parse("hsb(0.02, 0%, 100%)");

let canvas: CanvasRenderingContext2D | undefined;

/** Reads any sRGB colour that CSS knows, and hex digits without their `#`. */
function readColor(typed: string, { alpha }: Spelling): Color | undefined {
  const text = cleanText(typed)
    .toLowerCase()
    .replace(/^(?=[\da-f]{3,8}$)/, "#");
  canvas ??= document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  if (!CSS.supports("color", text) || !CSS.supports("background", `linear-gradient(${text},red)`))
    return;
  // A canvas keeps its last fill when it cannot read the new one, such as `var(--brand)`.
  canvas.fillStyle = canvas.createLinearGradient(0, 0, 0, 0);
  canvas.fillStyle = text;
  if (!/^(#|rgba)/.test(canvas.fillStyle) || text === "currentcolor") return;
  // The canvas rounds to whole RGB values, which would turn a saturation of 60% into 59.81%.
  const isHsl = /^hsla?\([\d.]+, ?[\d.]+%, ?[\d.]+%(, ?[\d.]+)?\)$/.test(text);
  const color = parse(isHsl ? text : canvas.fillStyle).toFormat("hsba");
  return alpha || color.getChannelValue("alpha") === 1 ? color : undefined;
}

function spell(color: Color, { format = "hex" }: Spelling): string {
  if (color.isEqual(NONE) || color.isEqual(FOREIGN)) return "";
  const text = color.toString(
    color.getChannelValue("alpha") < 1 ? (`${format}a` as const) : format,
  );
  return text.toLowerCase();
}

const fromServer = (raw: unknown): Color =>
  raw ? (readColor(String(raw), { alpha: true }) ?? FOREIGN) : NONE;

/** What shows and is submitted: the server's own spelling, for as long as it is the same colour. */
function textOf(picker: Picker): string {
  const [given, color] = [picker.given("value"), picker.values.value];
  return fromServer(given).isEqual(color) ? String(given ?? "") : spell(color, picker.options);
}

/** Sets the colour at once, events and all. `api.setValue` would act only a microtask later. */
function choose(picker: Picker, color: Color): void {
  inner(picker).context.set("value", color.toFormat("hsba"));
}

function commit(picker: Picker, text: string): Refusal | undefined {
  const color = cleanText(text) ? readColor(text, picker.options) : NONE;
  choose(picker, color ?? NONE);
  return color ? undefined : { cause: "unreadable" };
}

const channelOf = ({ el }: Item) =>
  el.closest<HTMLElement>("[data-channel]")?.dataset.channel as Channel;

/** The format of the number inputs on show. The machine's own stays HSB, which the area needs. */
const shownFormat = ({ state, options }: Picker): ColorFormat =>
  state.format ?? `${options.channels ?? "rgb"}a`;

const formatOf = ({ el }: Item) =>
  el.closest<HTMLElement>("[data-part=channels]")?.dataset.format as ColorFormat | undefined;

function showFormat(picker: Picker, format: ColorFormat): void {
  if (!picker.items("channels").some((item) => formatOf(item) === format))
    throw new Error('it takes a format of "rgba", "hsla" or "hsba", and needs format-switcher');
  if (format === shownFormat(picker)) return;
  picker.state.format = format;
  picker.repaint();
  inner(picker).prop("onFormatChange")?.({ format });
}

/** No channel reaches 1000, so any mark is a decimal one. `1,000` would be misread that way. */
function readChannel(typed: string): number {
  const text = cleanText(typed).replace(/[,٫،]/, ".");
  const isNumber = /^(\d+\.?\d*|\.\d+)$/.test(text) && !/^[1-9]\d*\.\d{3}$/.test(text);
  return isNumber ? Number(text) : Number.NaN;
}

function channelInput(picker: Picker, item: Item): Props {
  const { state, options, values } = picker;
  const channel = channelOf(item);
  const color = values.value.toFormat(formatOf(item) ?? shownFormat(picker));
  const { minValue: min, maxValue: max, step } = color.getChannelRange(channel);
  const shown = Number(color.getChannelValue(channel).toFixed(step < 1 ? 2 : 0));

  const leave = (input: HTMLInputElement) => {
    state.edit = undefined;
    input.value = String(shown);
    input.setCustomValidity("");
  };

  return {
    disabled: inner(picker).computed("disabled"),
    readOnly: options.readonly,
    defaultValue: shown,
    onInput({ target }: Event) {
      const input = target as HTMLInputElement;
      const current = picker.values.value;
      const from = state.edit?.to.isEqual(current) ? state.edit.from : current;
      const value = readChannel(input.value);
      const fits = value >= min && value <= max;
      // On its way to 300, the text was 3 and then 30. Neither is what the user meant.
      choose(
        picker,
        fits ? from.toFormat(color.getFormat()).withChannelValue(channel, value) : from,
      );
      state.edit = { from, to: picker.values.value };
      input.setCustomValidity(fits ? "" : t(options, "Enter %{min} to %{max}.", { min, max }));
      // Autofill writes to a box that has no focus to lose.
      if (input !== document.activeElement) leave(input);
    },
    onBlur: ({ target }: Event) => leave(target as HTMLInputElement),
  };
}

const face = (picker: Picker) => ({
  input: { value: textOf(picker) },
  preview: { style: { background: spell(picker.values.value, {}) } },
});

export default defineComponent({
  name: "color-picker",
  // The inputs' own props set their text. Zag would write its spelling over that, a frame later.
  machine: override(machine, { actions: { syncInputElements() {} } }),
  connect,
  types: {} as Data,
  restsAfterUse: (_api, picker) => !refusalsOf(picker).some(Boolean),
  owns: {
    value: {
      // The server's spelling of a grey has lost the hue that the sliders show.
      parse: (raw, options, current) =>
        current && spell(current, options) === raw ? current : fromServer(raw),
    },
    open: {},
  },
  restartOn: ["inline"],

  props(options, picker) {
    if (picker.state.channels !== options.channels) delete picker.state.format;
    picker.state.channels = options.channels;
    return {
      format: "hsba" as const,
      positioning: positioning(picker, { placement: "bottom-start" }),
    };
  },

  item: (item) => ({ value: item.value, channel: channelOf(item) }),
  parts: {
    label: (_api, _item, picker) => ({ htmlFor: picker.part("input")?.id }),
    input(_api, _item, picker) {
      const shown = textOf(picker);
      return typedInput(picker, {
        index: 0,
        value: shown,
        shown,
        commit: (text) => commit(picker, text),
      });
    },
    "area-thumb"(api, _item, { options }) {
      const said = (channel: Channel) =>
        withDecimalSign(api.value.toFormat("hsba").getChannelValue(channel), options);
      const values = { x: said("saturation"), y: said("brightness") };
      return {
        ...api.getAreaThumbProps(),
        "aria-roledescription": t(options, "2d slider"),
        "aria-valuetext": t(options, "saturation %{x}, brightness %{y}", values),
      };
    },
    "channel-slider-thumb"(api, item, { options }) {
      const channel = channelOf(item);
      const props = api.getChannelSliderThumbProps({ channel });
      const value = withDecimalSign(props["aria-valuenow"] ?? "", options);
      return { ...props, "aria-valuetext": t(options, `${channel} %{value}`, { value }) };
    },
    preview: (_api, _item, picker) => face(picker).preview,
    "value-text": (_api, _item, picker) => ({ children: face(picker).input.value }),
    "format-trigger": (_api, { value }, picker) => ({
      disabled: inner(picker).computed("disabled"),
      "aria-pressed": value === shownFormat(picker),
      onClick: () => showFormat(picker, value as ColorFormat),
    }),
    channels: (_api, item, picker) => ({ hidden: formatOf(item) !== shownFormat(picker) }),
    "channel-input": (_api, item, picker) => channelInput(picker, item),
    "swatch-trigger": (api, { value }, { options, values }) => ({
      ...api.getSwatchTriggerProps({ value: readColor(value, options) ?? NONE }),
      "aria-pressed": spell(values.value, {}) === spell(readColor(value, options) ?? NONE, {}),
    }),
    "eye-dropper-trigger": (api) => ({
      ...api.getEyeDropperTriggerProps(),
      hidden: !("EyeDropper" in window),
    }),
    hint: (_api, _item, picker) => hintProps(picker, refusalsOf(picker)[0]),
  },
  painted: (_api, picker) => setValidity(picker, refusalsOf(picker)),

  events: {
    "value-changed": ({ value }, { options }) => ({ value: spell(value, options) }),
    "value-change-end": ({ value }, { options }) => ({ value: spell(value, options) }),
    "open-changed": ({ open }) => ({ open }),
  },
  commands: {
    clearValue: (_api, _params, picker) => choose(picker, NONE),
    setValue: (_api, { value }, picker) =>
      choose(picker, readColor(String(value ?? ""), { alpha: true }) ?? NONE),
    setFormat: (_api, { format }, picker) => showFormat(picker, format),
    setChannelValue: (api, { channel, value }, picker) => {
      const format = /red|green|blue/.test(channel)
        ? "rgba"
        : channel === "lightness"
          ? "hsla"
          : "hsba";
      choose(picker, api.value.toFormat(format).withChannelValue(channel, value));
    },
  },
  setup: leaveFocusOnButtons,
  formValue: (api, picker) => (api.dragging ? undefined : textOf(picker)),
  replaced: dropDrafts,

  eager: ({ options }) => options.inline,
  asleep: face,
});
