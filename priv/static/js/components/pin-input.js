/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  cleanText
} from "../chunks/PWMHSO7O.js";
import {
  setValueAtIndex
} from "../chunks/CF3P5UQT.js";
import {
  internalsOf,
  override
} from "../chunks/NHXRUKTB.js";
import {
  createAnatomy
} from "../chunks/FDNQJNJH.js";
import {
  setup
} from "../chunks/HRVV6NLS.js";
import {
  ariaAttr,
  dataAttr,
  defineComponent,
  dispatchInputValueEvent,
  getBeforeInputValue,
  getByOwnerId,
  getEventKey,
  getNativeEvent,
  invariant,
  isComposingEvent,
  isEqual,
  isModifierKey,
  isOwnedBy,
  mergeWithDefault,
  queryAll,
  raf,
  visuallyHiddenStyle
} from "../chunks/W5DVWDNV.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// node_modules/@zag-js/pin-input/dist/pin-input.anatomy.mjs
var anatomy = createAnatomy("pinInput").parts("root", "label", "input", "control");
var parts = anatomy.build();

// node_modules/@zag-js/pin-input/dist/pin-input.dom.mjs
var getRootId = (ctx) => ctx.ids?.root ?? `pin-input:${ctx.id}`;
var getInputId = (ctx, id) => ctx.ids?.input?.(id) ?? `pin-input:${ctx.id}:${id}`;
var getHiddenInputId = (ctx) => ctx.ids?.hiddenInput ?? `pin-input:${ctx.id}:hidden`;
var getLabelId = (ctx) => ctx.ids?.label ?? `pin-input:${ctx.id}:label`;
var getControlId = (ctx) => ctx.ids?.control ?? `pin-input:${ctx.id}:control`;
var getRootEl = (ctx) => ctx.getById(getRootId(ctx));
var getInputEls = (ctx) => {
  const selector = `input${getByOwnerId(getRootId(ctx))}`;
  return queryAll(getRootEl(ctx), selector);
};
var getInputElAtIndex = (ctx, index) => getInputEls(ctx)[index];
var getFirstInputEl = (ctx) => getInputEls(ctx)[0];
var getHiddenInputEl = (ctx) => ctx.getById(getHiddenInputId(ctx));
var setInputValue = (inputEl, value) => {
  inputEl.value = value;
  inputEl.setAttribute("value", value);
};

// node_modules/@zag-js/pin-input/dist/pin-input.utils.mjs
var REGEX = {
  numeric: /^[0-9]+$/,
  alphabetic: /^[A-Za-z]+$/,
  alphanumeric: /^[a-zA-Z0-9]+$/i
};
function isValidType(type, value) {
  if (!type) return true;
  return !!REGEX[type]?.test(value);
}
function isValidValue(value, type, pattern) {
  if (!pattern) return isValidType(type, value);
  const regex = new RegExp(pattern, "g");
  return regex.test(value);
}

// node_modules/@zag-js/pin-input/dist/pin-input.connect.mjs
var defaultTranslations = {
  inputLabel: (index, length) => `pin code ${index + 1} of ${length}`
};
function connect(service, normalize) {
  const { send, context, computed, prop, scope } = service;
  const complete = computed("isValueComplete");
  const disabled = !!prop("disabled");
  const readOnly = !!prop("readOnly");
  const invalid = !!prop("invalid");
  const required = !!prop("required");
  const translations = mergeWithDefault(defaultTranslations, prop("translations"));
  const focusedIndex = context.get("focusedIndex");
  function focus() {
    getFirstInputEl(scope)?.focus();
  }
  return {
    focus,
    count: context.get("count"),
    items: Array.from({ length: context.get("count") }).map((_, i) => i),
    value: context.get("value"),
    valueAsString: computed("valueAsString"),
    complete,
    setValue(value) {
      if (!Array.isArray(value)) {
        invariant("[pin-input/setValue] value must be an array");
      }
      send({ type: "VALUE.SET", value });
    },
    clearValue() {
      send({ type: "VALUE.CLEAR" });
    },
    setValueAtIndex(index, value) {
      send({ type: "VALUE.SET", value, index });
    },
    getRootProps() {
      return normalize.element({
        dir: prop("dir"),
        ...parts.root.attrs,
        id: getRootId(scope),
        "data-invalid": dataAttr(invalid),
        "data-disabled": dataAttr(disabled),
        "data-complete": dataAttr(complete),
        "data-readonly": dataAttr(readOnly)
      });
    },
    getLabelProps() {
      return normalize.label({
        ...parts.label.attrs,
        dir: prop("dir"),
        htmlFor: getHiddenInputId(scope),
        id: getLabelId(scope),
        "data-invalid": dataAttr(invalid),
        "data-disabled": dataAttr(disabled),
        "data-complete": dataAttr(complete),
        "data-required": dataAttr(required),
        "data-readonly": dataAttr(readOnly),
        onClick(event) {
          event.preventDefault();
          focus();
        }
      });
    },
    getHiddenInputProps() {
      return normalize.input({
        "aria-hidden": true,
        type: "text",
        tabIndex: -1,
        id: getHiddenInputId(scope),
        readOnly,
        disabled,
        required,
        name: prop("name"),
        form: prop("form"),
        style: visuallyHiddenStyle,
        maxLength: computed("valueLength"),
        defaultValue: computed("valueAsString")
      });
    },
    getControlProps() {
      return normalize.element({
        ...parts.control.attrs,
        dir: prop("dir"),
        id: getControlId(scope)
      });
    },
    getInputProps(props) {
      const { index } = props;
      const inputType = prop("type") === "numeric" ? "tel" : "text";
      const valueLength = computed("valueLength");
      const tabbableIndex = focusedIndex !== -1 ? focusedIndex : Math.min(computed("filledValueLength"), valueLength - 1);
      return normalize.input({
        ...parts.input.attrs,
        dir: prop("dir"),
        disabled,
        tabIndex: index === tabbableIndex ? 0 : -1,
        "data-disabled": dataAttr(disabled),
        "data-complete": dataAttr(complete),
        "data-filled": dataAttr(computed("_value")[index] !== ""),
        id: getInputId(scope, index.toString()),
        "data-index": index,
        "data-ownedby": getRootId(scope),
        "aria-label": translations?.inputLabel?.(index, computed("valueLength")),
        inputMode: prop("otp") || prop("type") === "numeric" ? "numeric" : "text",
        "aria-invalid": ariaAttr(invalid),
        "data-invalid": dataAttr(invalid),
        enterKeyHint: index === valueLength - 1 ? "done" : "next",
        type: prop("mask") ? "password" : inputType,
        defaultValue: computed("_value")[index] || "",
        readOnly,
        autoCapitalize: "none",
        autoComplete: prop("otp") ? "one-time-code" : "off",
        placeholder: focusedIndex === index ? "" : prop("placeholder"),
        onPaste(event) {
          let pastedValue = event.clipboardData?.getData("text/plain");
          if (!pastedValue) return;
          const transformer = prop("sanitizeValue");
          if (transformer) pastedValue = transformer(pastedValue);
          const isValid = isValidValue(pastedValue, prop("type"), prop("pattern"));
          if (!isValid) {
            send({ type: "VALUE.INVALID", value: pastedValue });
            event.preventDefault();
            return;
          }
          event.preventDefault();
          send({ type: "INPUT.PASTE", value: pastedValue });
        },
        onBeforeInput(event) {
          try {
            const value = getBeforeInputValue(event);
            const isValid = isValidValue(value, prop("type"), prop("pattern"));
            if (!isValid) {
              send({ type: "VALUE.INVALID", value });
              event.preventDefault();
            }
            if (value.length > 1) {
              event.currentTarget.setSelectionRange(0, 1, "forward");
            }
          } catch {
          }
        },
        onChange(event) {
          const evt = getNativeEvent(event);
          const { value } = event.currentTarget;
          if (evt.inputType === "insertFromPaste") {
            event.currentTarget.value = value[0] || "";
            return;
          }
          if (value.length > 2) {
            send({ type: "INPUT.PASTE", value });
            event.currentTarget.value = value[0];
            event.preventDefault();
            return;
          }
          if (evt.inputType === "deleteContentBackward") {
            send({ type: "INPUT.BACKSPACE" });
            return;
          }
          if (evt.inputType === "deleteByCut") {
            send({ type: "INPUT.DELETE" });
            return;
          }
          if (value === computed("focusedValue")) return;
          send({ type: "INPUT.CHANGE", value, index });
        },
        onKeyDown(event) {
          if (event.defaultPrevented) return;
          if (isComposingEvent(event)) return;
          if (isModifierKey(event)) return;
          if (event.key.length === 1 && computed("focusedValue") === event.key) {
            event.preventDefault();
            send({ type: "INPUT.ADVANCE" });
            return;
          }
          const keyMap = {
            Backspace() {
              send({ type: "INPUT.BACKSPACE" });
            },
            Delete() {
              send({ type: "INPUT.DELETE" });
            },
            ArrowLeft() {
              send({ type: "INPUT.ARROW_LEFT" });
            },
            ArrowRight() {
              send({ type: "INPUT.ARROW_RIGHT" });
            },
            Enter() {
              send({ type: "INPUT.ENTER" });
            },
            Home() {
              send({ type: "INPUT.HOME" });
            },
            End() {
              send({ type: "INPUT.END" });
            }
          };
          const exec = keyMap[getEventKey(event, {
            dir: prop("dir"),
            orientation: "horizontal"
          })];
          if (exec) {
            exec(event);
            event.preventDefault();
          }
        },
        onFocus() {
          send({ type: "INPUT.FOCUS", index });
        },
        onBlur(event) {
          const target = event.relatedTarget;
          if (isOwnedBy(target, getRootId(scope))) return;
          send({ type: "INPUT.BLUR", index });
        }
      });
    }
  };
}

// node_modules/@zag-js/pin-input/dist/pin-input.machine.mjs
var { choose, createMachine } = setup();
var machine = createMachine({
  props({ props }) {
    return {
      placeholder: "\u25CB",
      otp: false,
      type: "numeric",
      defaultValue: props.count ? fill([], props.count) : [],
      ...props
    };
  },
  initialState() {
    return "idle";
  },
  context({ prop, bindable }) {
    return {
      value: bindable(() => ({
        value: prop("value") ? fill(prop("value"), prop("count")) : void 0,
        defaultValue: fill(prop("defaultValue") ?? [], prop("count")),
        isEqual,
        onChange(value) {
          prop("onValueChange")?.({ value, valueAsString: value.join("") });
        }
      })),
      focusedIndex: bindable(() => ({
        sync: true,
        defaultValue: -1
      })),
      // TODO: Move this to `props` in next major version
      count: bindable(() => ({
        defaultValue: prop("count")
      }))
    };
  },
  computed: {
    _value: ({ context }) => fill(context.get("value"), context.get("count")),
    valueLength: ({ computed }) => computed("_value").length,
    filledValueLength: ({ computed }) => computed("_value").filter((v) => v?.trim() !== "").length,
    isValueComplete: ({ computed }) => computed("valueLength") === computed("filledValueLength"),
    valueAsString: ({ computed }) => computed("_value").join(""),
    focusedValue: ({ computed, context }) => computed("_value")[context.get("focusedIndex")] || ""
  },
  entry: choose([
    {
      guard: "autoFocus",
      actions: ["setInputCount", "setFocusIndexToFirst"]
    },
    { actions: ["setInputCount"] }
  ]),
  watch({ action, track, context, computed }) {
    track([() => context.get("focusedIndex")], () => {
      action(["focusInput", "selectInputIfNeeded"]);
    });
    track([() => context.get("value").join(",")], () => {
      action(["syncInputElements", "dispatchInputEvent"]);
    });
    track([() => computed("isValueComplete")], () => {
      action(["invokeOnComplete", "blurFocusedInputIfNeeded", "autoSubmitIfNeeded"]);
    });
  },
  on: {
    "VALUE.SET": [
      {
        guard: "hasIndex",
        actions: ["setValueAtIndex"]
      },
      { actions: ["setValue"] }
    ],
    "VALUE.CLEAR": {
      actions: ["clearValue", "setFocusIndexToFirst"]
    }
  },
  states: {
    idle: {
      on: {
        "INPUT.FOCUS": {
          target: "focused",
          actions: ["setFocusedIndex"]
        }
      }
    },
    focused: {
      on: {
        "INPUT.CHANGE": {
          actions: ["setFocusedValue", "syncInputValue", "advanceFocusedIndex"]
        },
        "INPUT.ADVANCE": {
          actions: ["advanceFocusedIndex"]
        },
        "INPUT.PASTE": {
          actions: ["setPastedValue", "setLastValueFocusIndex"]
        },
        "INPUT.FOCUS": {
          actions: ["setFocusedIndex", "focusInput"]
        },
        "INPUT.BLUR": {
          target: "idle",
          actions: ["clearFocusedIndex"]
        },
        "INPUT.DELETE": {
          guard: "hasValue",
          actions: ["clearFocusedValue"]
        },
        "INPUT.ARROW_LEFT": {
          actions: ["setPrevFocusedIndex"]
        },
        "INPUT.ARROW_RIGHT": {
          actions: ["setNextFocusedIndex"]
        },
        "INPUT.HOME": {
          actions: ["setFocusIndexToFirst"]
        },
        "INPUT.END": {
          actions: ["setFocusIndexToLast"]
        },
        "INPUT.BACKSPACE": [
          {
            guard: "hasValue",
            actions: ["clearFocusedValue", "setPrevFocusedIndex"]
          },
          {
            actions: ["setPrevFocusedIndex", "clearFocusedValue"]
          }
        ],
        "INPUT.ENTER": {
          guard: "isValueComplete",
          actions: ["requestFormSubmit"]
        },
        "VALUE.INVALID": {
          actions: ["invokeOnInvalid"]
        }
      }
    }
  },
  implementations: {
    guards: {
      autoFocus: ({ prop }) => !!prop("autoFocus"),
      hasValue: ({ context, computed }) => computed("_value")[context.get("focusedIndex")] !== "",
      isValueComplete: ({ computed }) => computed("isValueComplete"),
      hasIndex: ({ event }) => event.index !== void 0
    },
    actions: {
      dispatchInputEvent({ computed, scope }) {
        const inputEl = getHiddenInputEl(scope);
        dispatchInputValueEvent(inputEl, { value: computed("valueAsString") });
      },
      setInputCount({ scope, context, prop }) {
        if (prop("count")) return;
        const inputEls = getInputEls(scope);
        context.set("count", inputEls.length);
      },
      focusInput({ context, scope }) {
        const focusedIndex = context.get("focusedIndex");
        if (focusedIndex === -1) return;
        queueMicrotask(() => {
          getInputElAtIndex(scope, focusedIndex)?.focus({ preventScroll: true });
        });
      },
      selectInputIfNeeded({ context, prop, scope }) {
        const focusedIndex = context.get("focusedIndex");
        if (!prop("selectOnFocus") || focusedIndex === -1) return;
        raf(() => {
          getInputElAtIndex(scope, focusedIndex)?.select();
        });
      },
      invokeOnComplete({ computed, prop }) {
        if (!computed("isValueComplete")) return;
        prop("onValueComplete")?.({
          value: computed("_value"),
          valueAsString: computed("valueAsString")
        });
      },
      invokeOnInvalid({ context, event, prop }) {
        prop("onValueInvalid")?.({
          value: event.value,
          index: context.get("focusedIndex")
        });
      },
      clearFocusedIndex({ context }) {
        context.set("focusedIndex", -1);
      },
      setFocusedIndex({ context, event, computed }) {
        const maxIndex = Math.min(computed("filledValueLength"), computed("valueLength") - 1);
        context.set("focusedIndex", Math.min(event.index, maxIndex));
      },
      setValue({ context, event }) {
        const value = fill(event.value, context.get("count"));
        context.set("value", value);
      },
      setFocusedValue({ context, event, computed, flush }) {
        const focusedValue = computed("focusedValue");
        const focusedIndex = context.get("focusedIndex");
        const value = getNextValue(focusedValue, event.value);
        flush(() => {
          context.set("value", setValueAtIndex(computed("_value"), focusedIndex, value));
        });
      },
      revertInputValue({ context, computed, scope }) {
        const inputEl = getInputElAtIndex(scope, context.get("focusedIndex"));
        setInputValue(inputEl, computed("focusedValue"));
      },
      syncInputValue({ context, event, scope }) {
        const value = context.get("value");
        const inputEl = getInputElAtIndex(scope, event.index);
        setInputValue(inputEl, value[event.index]);
      },
      syncInputElements({ context, scope }) {
        const inputEls = getInputEls(scope);
        const value = context.get("value");
        inputEls.forEach((inputEl, index) => {
          setInputValue(inputEl, value[index]);
        });
      },
      setPastedValue({ context, event, computed, flush }) {
        raf(() => {
          const valueAsString = computed("valueAsString");
          const focusedIndex = context.get("focusedIndex");
          const valueLength = computed("valueLength");
          const filledValueLength = computed("filledValueLength");
          const startIndex = Math.min(focusedIndex, filledValueLength);
          const left = startIndex > 0 ? valueAsString.substring(0, focusedIndex) : "";
          const right = event.value.substring(0, valueLength - startIndex);
          const value = fill(`${left}${right}`.split(""), valueLength);
          flush(() => {
            context.set("value", value);
          });
        });
      },
      setValueAtIndex({ context, event, computed }) {
        const nextValue = getNextValue(computed("focusedValue"), event.value);
        context.set("value", setValueAtIndex(computed("_value"), event.index, nextValue));
      },
      clearValue({ context }) {
        const nextValue = Array.from({ length: context.get("count") }).fill("");
        queueMicrotask(() => {
          context.set("value", nextValue);
        });
      },
      clearFocusedValue({ context, computed }) {
        const focusedIndex = context.get("focusedIndex");
        if (focusedIndex === -1) return;
        const value = [...computed("_value")];
        value.splice(focusedIndex, 1);
        value.push("");
        context.set("value", value);
      },
      setFocusIndexToFirst({ context }) {
        context.set("focusedIndex", 0);
      },
      setFocusIndexToLast({ context, computed }) {
        context.set("focusedIndex", Math.max(computed("filledValueLength") - 1, 0));
      },
      advanceFocusedIndex({ context, computed }) {
        context.set("focusedIndex", Math.min(context.get("focusedIndex") + 1, computed("valueLength") - 1));
      },
      setNextFocusedIndex({ context, computed }) {
        const nextIndex = context.get("focusedIndex") + 1;
        const maxIndex = Math.min(computed("filledValueLength"), computed("valueLength") - 1);
        context.set("focusedIndex", Math.min(nextIndex, maxIndex));
      },
      setPrevFocusedIndex({ context }) {
        context.set("focusedIndex", Math.max(context.get("focusedIndex") - 1, 0));
      },
      setLastValueFocusIndex({ context, computed }) {
        raf(() => {
          context.set("focusedIndex", Math.min(computed("filledValueLength"), computed("valueLength") - 1));
        });
      },
      blurFocusedInputIfNeeded({ context, computed, prop, scope }) {
        if (!prop("blurOnComplete") || !computed("isValueComplete")) return;
        raf(() => {
          getInputElAtIndex(scope, context.get("focusedIndex"))?.blur();
        });
      },
      requestFormSubmit({ computed, prop, scope }) {
        if (!prop("name") || !computed("isValueComplete")) return;
        const inputEl = getHiddenInputEl(scope);
        inputEl?.form?.requestSubmit();
      },
      autoSubmitIfNeeded({ computed, prop, scope }) {
        if (!prop("autoSubmit") || !computed("isValueComplete")) return;
        const inputEl = getHiddenInputEl(scope);
        inputEl?.form?.requestSubmit();
      }
    }
  }
});
function getNextValue(current, next) {
  let nextValue = next;
  if (current[0] === next[0]) {
    nextValue = next[1];
  } else if (current[0] === next[1]) {
    nextValue = next[0];
  }
  const chars = nextValue.split("");
  nextValue = chars[chars.length - 1];
  return nextValue ?? "";
}
function fill(value, count) {
  const length = count || value.length;
  return Array.from({ length }).fill("").map((v, i) => value[i] || v);
}

// assets/js/components/pin-input.ts
var inner = internalsOf;
var TYPING_PAUSE_MS = 1500;
var ALLOWED = {
  numeric: /^\d+$/,
  alphabetic: /^[a-z]+$/i,
  alphanumeric: /^[a-z\d]+$/i
};
function isOneCode(text) {
  const cells = text.trim().split(/\s*[\t\r\n]\s*/);
  return cells.length === 1 || cells.every((cell) => [...cell].length === 1);
}
function charsOf(text, { pattern, type = "numeric" }) {
  const allowed = pattern ? new RegExp(pattern) : ALLOWED[type];
  const readings = [cleanText(text), text].filter(isOneCode).map((code) => [...code.replace(/[\s\p{Pd}]/gu, "")]);
  return readings.find((chars) => chars.every((char) => allowed?.test(char))) ?? [];
}
function fill2(text, index, pin) {
  const { api, values } = pin;
  const chars = charsOf(text, pin.options);
  const old = Array.from({ length: api.count }, (_, at) => values.value[at] ?? "");
  const start = chars.length < api.count ? index : 0;
  const end = start + chars.length;
  const boxes = pin.items("input").map(({ el }) => el);
  const isTaken = chars.length > 0 && end <= api.count;
  const kept = (at) => at < start || chars.length === 1 ? old[at] : "";
  const value = isTaken ? old.map((_, at) => chars[at - start] ?? kept(at) ?? "") : old;
  boxes[index].value = value[index] ?? "";
  if (!isTaken) {
    inner(pin).prop("onValueInvalid")?.({ value: text, index });
    return;
  }
  pin.state.isOvertyping = chars.length === 1 && old.every(Boolean) && end < api.count;
  inner(pin).context.set("value", value);
  const isIdle = document.activeElement === document.body && chars.length > 1;
  if (isIdle || pin.el.contains(document.activeElement))
    boxes[Math.min(end, api.count - 1)]?.focus();
}
function empty(index, pin) {
  const { context } = inner(pin);
  context.set("value", context.get("value").with(index, ""));
}
function followFocusedIndex(pin) {
  const { context, state } = inner(pin);
  queueMicrotask(() => {
    pin.state.isFollowing = state.matches("focused");
    pin.items("input")[context.get("focusedIndex")]?.el.focus({ preventScroll: true });
    pin.state.isFollowing = false;
  });
}
function submitWhenDone(pin) {
  const { state } = pin;
  if (state.isOvertyping) state.pause = setTimeout(() => pin.submit(), TYPING_PAUSE_MS);
  else pin.submit();
  state.isOvertyping = false;
}
var pin_input_default = defineComponent({
  name: "pin-input",
  machine: override(machine, {
    actions: { focusInput: ({ prop }) => prop("followFocusedIndex")() }
  }),
  connect,
  types: {},
  restsAfterUse: true,
  owns: {
    value: { parse: (raw) => Array.isArray(raw) ? raw.map(String) : [...String(raw ?? "")] }
  },
  restartOn: ["count"],
  props: (options, pin) => ({
    count: pin.items("input").length,
    // The arrow keys follow the order that the stylesheet gives the boxes.
    dir: getComputedStyle(pin.part("control") ?? pin.el).direction,
    // The core gives the focus. Zag would take it again each time that the machine restarts.
    autoFocus: false,
    followFocusedIndex: () => followFocusedIndex(pin),
    // Zag reports only the step from incomplete to complete, and would miss a corrected code.
    onValueChange(details) {
      clearTimeout(pin.state.pause);
      if (!details.value.every(Boolean)) return;
      pin.emit("value-complete", details);
      if (options.autoSubmit) submitWhenDone(pin);
    }
  }),
  events: { "value-complete": () => null },
  parts: {
    input(api, { index }, pin) {
      const props = api.getInputProps({ index });
      const isLocked = (event) => event.target.readOnly;
      return {
        ...props,
        type: pin.options.mask ? "password" : "text",
        inputMode: (pin.options.type ?? "numeric") === "numeric" ? "numeric" : "text",
        autoComplete: pin.options.autocomplete ?? props.autoComplete,
        onFocus: (event) => pin.state.isFollowing || props.onFocus?.(event),
        onPaste(event) {
          event.preventDefault();
          if (!isLocked(event)) fill2(event.clipboardData?.getData("text/plain") ?? "", index, pin);
        },
        onBeforeInput(event) {
          if (!event.data || /Composition/.test(event.inputType)) return;
          const isKey = /^[ -~]$/.test(event.data);
          pin.state.isOvertyping = isKey && api.complete && index < api.count - 1;
          if (isKey) props.onBeforeInput?.(event);
          else event.preventDefault();
          pin.state.isKey = event.isTrusted && !event.defaultPrevented;
          if (!isKey && !isLocked(event)) fill2(event.data, index, pin);
        },
        onChange(event) {
          const input = event.target;
          const isTyped = pin.state.isKey || event.isTrusted && /^delete/.test(event.inputType);
          pin.state.isKey = false;
          if (/Composition/.test(event.inputType)) {
            const isLetter = /^[a-z]$/i.test(event.data ?? "");
            if (isLetter && matchMedia("(pointer: coarse)").matches) {
              input.blur();
              const next = pin.values.value[index] ? Math.min(index + 1, api.count - 1) : index;
              pin.items("input")[next]?.el.focus();
            }
          } else if (isTyped && input.value.length <= 2) props.onChange?.(event);
          else if (input.value) fill2(input.value, index, pin);
          else empty(index, pin);
        },
        onCompositionEnd(event) {
          if (event.data) fill2(event.data, index, pin);
          else event.target.value = api.value[index] ?? "";
        },
        // A code often ends a form that has no button, which Enter in a native input would not send.
        onKeyPress(event) {
          if (event.key !== "Enter") return;
          event.preventDefault();
          clearTimeout(pin.state.pause);
          pin.submit();
        },
        onKeyDown(event) {
          const isRefused = isLocked(event) && /^(Backspace|Delete)$/.test(event.key);
          if (event.key && event.key !== "Enter" && !isRefused) props.onKeyDown?.(event);
        }
      };
    }
  },
  commands: {
    setValueAtIndex: (api, { index, value }) => api.setValueAtIndex(index, String(value))
  },
  formValue: (api) => api.valueAsString,
  setup: (pin) => () => clearTimeout(pin.state.pause)
});
export {
  pin_input_default as default
};
