/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  boxHandlers,
  keepServersField
} from "./F7DWFEZB.js";
import {
  internalsOf
} from "./NHXRUKTB.js";
import {
  addDomEvent,
  contains,
  getEventPoint,
  getEventTarget,
  getWindow,
  isActiveElement,
  noop2 as noop,
  pipe
} from "./W5DVWDNV.js";

// assets/js/shared/inputs/checkable.ts
var inner = internalsOf;
function boxProps(api, { el }, box) {
  const props = keepServersField(el, api.getHiddenInputProps());
  const { style: _style, form: _form, "aria-labelledby": _label, ...visible } = props;
  return {
    ...box.part("control") ? props : visible,
    // `api.setChecked` acts a microtask later, when LiveView has read the form already.
    ...boxHandlers(box, ({ checked }) => inner(box).context.set("checked", checked))
  };
}
var checkable = {
  restsAfterUse: true,
  owns: {
    checked: {
      parse: (raw) => raw === "indeterminate" ? raw : String(raw) === "true"
    }
  },
  parts: {
    root(api, { el }) {
      const { htmlFor: _for, onClick: _click, ...plain } = api.getRootProps();
      return el.matches("label") ? api.getRootProps() : plain;
    },
    "hidden-input": boxProps
  },
  events: { "checked-changed": ({ checked }) => ({ checked, value: checked }) },
  commands: { toggle: (api) => api.toggleChecked() },
  formValue: (api) => String(api.checked),
  painted(api, box) {
    const input = box.part("hidden-input");
    if (input) input.indeterminate = !!api.indeterminate;
  }
};

// node_modules/@zag-js/dom-query/dist/press.mjs
function trackPress(options) {
  const {
    pointerNode,
    keyboardNode = pointerNode,
    onPress,
    onPressStart,
    onPressEnd,
    isValidKey = (e) => e.key === "Enter"
  } = options;
  if (!pointerNode) return noop;
  const win = getWindow(pointerNode);
  let removeStartListeners = noop;
  let removeEndListeners = noop;
  let removeAccessibleListeners = noop;
  const getInfo = (event) => ({
    point: getEventPoint(event),
    event
  });
  function startPress(event) {
    onPressStart?.(getInfo(event));
  }
  function cancelPress(event) {
    onPressEnd?.(getInfo(event));
  }
  const startPointerPress = (startEvent) => {
    removeEndListeners();
    const endPointerPress = (endEvent) => {
      const target = getEventTarget(endEvent);
      if (contains(pointerNode, target)) {
        onPress?.(getInfo(endEvent));
      } else {
        onPressEnd?.(getInfo(endEvent));
      }
    };
    const removePointerUpListener = addDomEvent(win, "pointerup", endPointerPress, { passive: !onPress, once: true });
    const removePointerCancelListener = addDomEvent(win, "pointercancel", cancelPress, {
      passive: !onPressEnd,
      once: true
    });
    removeEndListeners = pipe(removePointerUpListener, removePointerCancelListener);
    if (isActiveElement(keyboardNode) && startEvent.pointerType === "mouse") {
      startEvent.preventDefault();
    }
    startPress(startEvent);
  };
  const removePointerListener = addDomEvent(pointerNode, "pointerdown", startPointerPress, { passive: !onPressStart });
  const removeFocusListener = addDomEvent(keyboardNode, "focus", startAccessiblePress);
  removeStartListeners = pipe(removePointerListener, removeFocusListener);
  function startAccessiblePress() {
    const handleKeydown = (keydownEvent) => {
      if (!isValidKey(keydownEvent)) return;
      const handleKeyup = (keyupEvent) => {
        if (!isValidKey(keyupEvent)) return;
        const evt2 = new win.PointerEvent("pointerup");
        const info = getInfo(evt2);
        onPress?.(info);
        onPressEnd?.(info);
      };
      removeEndListeners();
      removeEndListeners = addDomEvent(keyboardNode, "keyup", handleKeyup);
      const evt = new win.PointerEvent("pointerdown");
      startPress(evt);
    };
    const handleBlur = () => {
      const evt = new win.PointerEvent("pointercancel");
      cancelPress(evt);
    };
    const removeKeydownListener = addDomEvent(keyboardNode, "keydown", handleKeydown);
    const removeBlurListener = addDomEvent(keyboardNode, "blur", handleBlur);
    removeAccessibleListeners = pipe(removeKeydownListener, removeBlurListener);
  }
  return () => {
    removeStartListeners();
    removeEndListeners();
    removeAccessibleListeners();
  };
}

// index:@zag-js/dom-query+press.mjs
var trackFormControl = void 0;

export {
  trackPress,
  trackFormControl,
  boxProps,
  checkable
};
