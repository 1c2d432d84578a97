/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  CLICK_BARRIER,
  Control,
  Host,
  OVER_MODAL,
  Presence,
  adoptLabel,
  afterEachPatch,
  anySocket,
  asButton,
  beforeFirstJoin,
  callbackOf,
  camel,
  confirmed,
  controlOf,
  currentGesture,
  eventOf,
  exec,
  findParts,
  flushChanges,
  focusControl,
  focusWithin,
  hideWithdrawn,
  hostOf,
  hosts,
  isConnected,
  isControl,
  isHovered,
  isReplacedForItsId,
  isTickingBox,
  joining,
  kebab,
  lastReply,
  listenToPage,
  liveJS,
  markClientOnly,
  onRealBlur,
  optionAttrs,
  painted,
  pascal,
  queryOwn,
  readListeners,
  readMappings,
  setAttr,
  setLayer,
  settle,
  submitFrom,
  teleportedFrom,
  toList,
  toOps,
  trackModal,
  viewOf,
  wasRefused,
  watchStyle,
  whenIdle,
  writeStyle
} from "./HHI2YXSO.js";
import {
  OVERLAY,
  ROOT,
  isBox,
  isTextField,
  isTextInput,
  withFirstRoots
} from "./OUZJWM33.js";
import {
  entries,
  startHost
} from "./XBMUADJX.js";
import {
  guard,
  report
} from "./XFDZKFRB.js";

// assets/js/forms/offers.ts
var ANSWER_MS = 150;
var ITEMS = "[data-part^=item][data-value]";
var Offers = class {
  constructor() {
    /** The chosen values that have been on offer. */
    this.listed = /* @__PURE__ */ new Set();
    this.withdrawn = /* @__PURE__ */ new Set();
    /** The values whose options left because they were picked. */
    this.taken = /* @__PURE__ */ new Set();
    /** The user's latest picks, each with the time until which the server may be answering it. */
    this.picks = /* @__PURE__ */ new Map();
    /** The options that were not chosen at the latest pick. */
    this.others = [];
  }
  pick(values, before, root) {
    for (const value of values) if (!before.includes(value)) this.picks.set(value, void 0);
    this.others = itemValues(root).filter((value) => !values.includes(value));
  }
  async push(ack) {
    const open = [...this.picks].filter(([, until = Infinity]) => until === Infinity);
    for (const [value] of open) this.picks.set(value, Infinity);
    this.latest = ack;
    await ack;
    if (this.latest !== ack) return;
    for (const [value] of open) this.picks.set(value, performance.now() + ANSWER_MS);
  }
  /** A form that starts afresh has yet to offer anything. */
  forget() {
    this.listed.clear();
    this.withdrawn.clear();
  }
  /** Those of the `chosen` values that stay. `given` are the server's. */
  keep(chosen, offered, given, root) {
    const [isOffered, isGiven] = [new Set(offered), new Set(given)];
    const isCurrent = /* @__PURE__ */ new Set([...chosen, ...given]);
    for (const set of [this.listed, this.withdrawn, this.taken]) {
      for (const value of set) if (!isCurrent.has(value) || isOffered.has(value)) set.delete(value);
    }
    return chosen.filter((value) => {
      if (isOffered.has(value)) return this.listed.add(value);
      if (this.leftForPick(value, root)) this.taken.add(value);
      else if (this.listed.has(value)) this.withdrawn.add(value);
      this.listed.delete(value);
      return this.taken.has(value) || isGiven.has(value) && !this.withdrawn.has(value);
    });
  }
  /** When all the other options go too, as in a dependent select, the pick is not the cause. */
  leftForPick(value, root) {
    if ((this.picks.get(value) ?? 0) < performance.now()) return false;
    const now = new Set(itemValues(root));
    return !this.others.length || this.others.some((other) => now.has(other));
  }
};
var itemValues = (root) => [...root.querySelectorAll(ITEMS)].map((item) => item.dataset.value);

// assets/js/forms/ownership.ts
var ECHO_MS = 1e3;
var sign = (value) => JSON.stringify(value ?? null);
var Ownership = class {
  constructor(owned, options) {
    this.owned = owned;
    this.current = {};
    /** The values of which only a part is on offer, whole. */
    this.wanted = {};
    /** The server's values as they were last taken over, each with the sign of what it became. */
    this.taken = {};
    this.pushed = [];
    this.forced = false;
    this.offline = false;
    this.isRecovered = true;
    /** A `phx-change` is due, but waits for a debounce or for the join. */
    this.unsent = false;
    /** The choices that stay although the markup has nothing to show for them. */
    this.unshown = [];
    this.offers = owned.value?.offered && new Offers();
    this.first = this.seen = options;
    this.reset(options);
  }
  /** Goes back to the server's value, or else to the default as it was first read. */
  reset(options) {
    this.unsent = false;
    for (const key in this.owned) {
      if (key in this.current && this.isPopup(key)) continue;
      const raw = options[key] ?? this.first[`default${pascal(key)}`];
      this.take(key, raw, this.parse(key, raw, options));
    }
  }
  /** Whether the server's values have to wait, for a reply or for the connection. */
  get isWaiting() {
    return !!this.flight || this.unsent || this.offline;
  }
  /** Takes a value from the user or from a command. */
  set(key, value) {
    this.current[key] = value;
    delete this.wanted[key];
  }
  /** Takes a value that the browser has put into the control's inputs, spelled as it is submitted. */
  restore(key, raw, options) {
    this.take(key, raw, this.parse(key, raw, options));
  }
  /** The server's value as it came, or the default. */
  given(key) {
    return this.taken[key]?.raw;
  }
  /** The server's own spelling of a `verbatim` value that has not been changed since. */
  unedited(key) {
    const taken = this.owned[key]?.verbatim ? this.taken[key] : void 0;
    return taken?.became === sign(this.current[key]) ? taken.raw : void 0;
  }
  /** Cuts each value down to what may stay, and tells whether the markup shows something else. */
  narrow(root, options) {
    for (const [key, { offered }] of Object.entries(this.owned)) {
      if (!offered) continue;
      const whole = key in this.wanted ? this.wanted[key] : this.current[key];
      const shown = offered(whole, root, options);
      const part = key === "value" ? this.keepStored(whole, shown, root, options) : shown;
      if (sign(part) !== sign(this.current[key])) this.current[key] = part;
      if (sign(part) === sign(whole)) delete this.wanted[key];
      else this.wanted[key] = whole;
    }
    return Object.keys(this.wanted).length + this.unshown.length > 0;
  }
  /**
   * Notes that the current values went to the server. `submitted` is how a form spells them.
   * `onReply` runs in the reply's first microtask, before LiveView gives the focus back to the form.
   */
  async push(ack, submitted, wins, onReply) {
    const signs = Object.keys(this.owned).map((key) => key + sign(this.current[key]));
    if (submitted !== void 0) signs.push(`value${sign(submitted)}`);
    this.pushed.push({ signs, until: Infinity });
    this.offers?.push(ack);
    this.flight = ack;
    this.forced ||= wins;
    await ack;
    if (this.flight !== ack) return;
    this.flight = void 0;
    for (const entry of this.pushed)
      entry.until = Math.min(entry.until, performance.now() + ECHO_MS);
    onReply?.();
  }
  /** `isRecovered` tells whether LiveView will send the value again as it reconnects. */
  disconnect(isRecovered = true) {
    this.offline = true;
    this.isRecovered = isRecovered;
  }
  /** A LiveView that mounts again forgets its assigns. Its first value is then no news. */
  reconnect(options, inUse) {
    this.offline = this.unsent = this.forced = false;
    this.flight = void 0;
    this.pushed = [];
    this.offers?.forget();
    if (options.controlled || !inUse || !this.isRecovered) return;
    for (const key of [...Object.keys(this.owned), "record"]) {
      if (sign(options[key]) === sign(this.first[key]))
        this.seen = { ...this.seen, [key]: options[key] };
    }
  }
  /** Takes over those of the server's values that win, and tells whether any did. */
  weigh(options) {
    if (this.isWaiting) return false;
    const isNewRecord = options.record !== void 0 && options.record !== this.seen.record;
    let won = isNewRecord;
    if (isNewRecord) this.offers?.forget();
    this.pushed = this.pushed.filter(({ until }) => until > performance.now());
    for (const key in this.owned) {
      const raw = options[key];
      const mayForce = !this.isPopup(key) && (raw !== void 0 || options.controlled);
      const forced = (this.forced || isNewRecord) && mayForce;
      const isNews = forced || sign(raw) !== sign(this.seen[key]);
      if (!isNews && !this.pushed.length) continue;
      const value = this.parse(key, raw, options, this.current[key]);
      const isSame = sign(value) === sign(this.current[key]);
      const isEcho = this.crossOffEchoes(key, [sign(value), sign(raw)], isSame);
      if (!isNews || isEcho && !isSame && !forced) continue;
      this.take(key, raw, isSame ? this.current[key] : value);
      won ||= !isSame;
    }
    if (won) this.pushed = [];
    this.seen = options;
    this.forced = false;
    return won;
  }
  parse(key, raw, options, current) {
    const parse = this.owned[key]?.parse;
    return parse ? parse(raw, options, current) : raw ?? (key === "open" ? false : void 0);
  }
  keepStored(whole, shown, root, options) {
    const [{ offers }, chosen] = [this, [whole ?? []].flat()];
    if (!offers || !chosen.every((one) => typeof one === "string")) return shown;
    if (options.loading || this.offline) {
      this.unshown = this.unshown.filter((one) => chosen.includes(one));
      return whole;
    }
    const [unlisted, inMarkup] = [new Set(toList(options.unlisted)), new Set(toList(shown))];
    const offered = [...inMarkup].filter((one) => !unlisted.has(one));
    const kept = offers.keep(chosen, offered, toList(this.given("value")), root);
    this.unshown = kept.filter((one) => !inMarkup.has(one) && !offers.taken.has(one));
    return Array.isArray(whole) ? kept : kept[0] ?? (inMarkup.size ? null : shown);
  }
  take(key, raw, value) {
    this.set(key, value);
    this.taken[key] = { raw, became: sign(value) };
  }
  /** Tells whether the server's value is one that was pushed, in one of its spellings. */
  crossOffEchoes(key, spellings, isCurrent) {
    const echoed = this.pushed.findLastIndex(
      ({ signs }) => spellings.some((spelling) => signs.includes(key + spelling))
    );
    if (isCurrent || echoed === this.pushed.length - 1) {
      for (const entry of this.pushed)
        entry.signs = entry.signs.filter((it) => !it.startsWith(key));
    }
    return echoed >= 0;
  }
  /** A control's `open` is no part of its value, so a submit, a reset or `controlled` leaves it. */
  isPopup(key) {
    return key === "open" && "value" in this.owned;
  }
};

// assets/js/live-view/navigation.ts
var POLL_MS = 20;
async function caughtUp() {
  await lastReply();
  while (anySocket()?.hasPendingLink()) await new Promise((next2) => setTimeout(next2, POLL_MS));
}

// assets/js/live-view/patches.ts
var beforePatch = /* @__PURE__ */ new Set();
var watched = /* @__PURE__ */ new WeakSet();
function beforeEachPatch(work) {
  beforePatch.add(work);
  const callbacks = anySocket()?.domCallbacks;
  if (!callbacks || watched.has(callbacks)) return;
  watched.add(callbacks);
  const { onPatchStart } = callbacks;
  callbacks.onPatchStart = (container) => {
    for (const job of beforePatch) job();
    onPatchStart(container);
  };
}
async function beforeReply(send, work) {
  let last2;
  const note = (event) => {
    last2 = event;
  };
  document.addEventListener("phx:push", note);
  send();
  await settle();
  document.removeEventListener("phx:push", note);
  last2?.target?.addEventListener(`phx:undo-loading:${last2.detail.ref}`, work, { once: true });
  return !!last2;
}

// node_modules/@zag-js/utils/dist/chunk-MXGZDBDQ.mjs
var __defProp = Object.defineProperty;
var __typeError = (msg) => {
  throw TypeError(msg);
};
var __defNormalProp = (obj, key, value) => key in obj ? __defProp(obj, key, { enumerable: true, configurable: true, writable: true, value }) : obj[key] = value;
var __publicField = (obj, key, value) => __defNormalProp(obj, typeof key !== "symbol" ? key + "" : key, value);
var __accessCheck = (obj, member, msg) => member.has(obj) || __typeError("Cannot " + msg);
var __privateGet = (obj, member, getter) => (__accessCheck(obj, member, "read from private field"), getter ? getter.call(obj) : member.get(obj));
var __privateAdd = (obj, member, value) => member.has(obj) ? __typeError("Cannot add the same private member more than once") : member instanceof WeakSet ? member.add(obj) : member.set(obj, value);

// node_modules/@zag-js/utils/dist/guard.mjs
var isArray = (v) => Array.isArray(v);
var isBoolean = (v) => v === true || v === false;
var isObjectLike = (v) => v != null && typeof v === "object";
var isObject = (v) => isObjectLike(v) && !isArray(v);
var isString = (v) => typeof v === "string";
var isFunction = (v) => typeof v === "function";
var isNull = (v) => v == null;
var hasProp = (obj, prop) => Object.prototype.hasOwnProperty.call(obj, prop);
var baseGetTag = (v) => Object.prototype.toString.call(v);
var fnToString = Function.prototype.toString;
var objectCtorString = fnToString.call(Object);
var isPlainObject = (v) => {
  if (!isObjectLike(v) || baseGetTag(v) != "[object Object]" || isFrameworkElement(v)) return false;
  const proto = Object.getPrototypeOf(v);
  if (proto === null) return true;
  const Ctor = hasProp(proto, "constructor") && proto.constructor;
  return typeof Ctor == "function" && Ctor instanceof Ctor && fnToString.call(Ctor) == objectCtorString;
};
var isReactElement = (x) => typeof x === "object" && x !== null && "$$typeof" in x && "props" in x;
var isVueElement = (x) => typeof x === "object" && x !== null && "__v_isVNode" in x;
var isFrameworkElement = (x) => isReactElement(x) || isVueElement(x);

// node_modules/@zag-js/utils/dist/functions.mjs
var runIfFn = (v, ...a) => {
  const res = typeof v === "function" ? v(...a) : v;
  return res ?? void 0;
};
var cast = (v) => v;
var identity = (v) => v();
var noop = () => {
};
var callAll = (...fns) => (...a) => {
  fns.forEach(function(fn) {
    fn?.(...a);
  });
};
var uuid = /* @__PURE__ */ (() => {
  let id = 0;
  return () => {
    id++;
    return id.toString(36);
  };
})();
function match(key, record, ...args) {
  if (key in record) {
    const fn = record[key];
    return isFunction(fn) ? fn(...args) : fn;
  }
  const error = new Error(`No matching key: ${JSON.stringify(key)} in ${JSON.stringify(Object.keys(record))}`);
  Error.captureStackTrace?.(error, match);
  throw error;
}
var tryCatch = (fn, fallback) => {
  try {
    return fn();
  } catch (error) {
    if (error instanceof Error) {
      Error.captureStackTrace?.(error, tryCatch);
    }
    return fallback?.();
  }
};
function throttle(fn, wait = 0) {
  let lastCall = 0;
  let timeout = null;
  return ((...args) => {
    const now = Date.now();
    const timeSinceLastCall = now - lastCall;
    if (timeSinceLastCall >= wait) {
      if (timeout) {
        clearTimeout(timeout);
        timeout = null;
      }
      fn(...args);
      lastCall = now;
    } else if (!timeout) {
      timeout = setTimeout(() => {
        fn(...args);
        lastCall = Date.now();
        timeout = null;
      }, wait - timeSinceLastCall);
    }
  });
}
var toChar = (code) => String.fromCharCode(code + (code > 25 ? 39 : 97));
function toName(code) {
  let name = "";
  let x;
  for (x = Math.abs(code); x > 52; x = x / 52 | 0) name = toChar(x % 52) + name;
  return toChar(x % 52) + name;
}
function toPhash(h, x) {
  let i = x.length;
  while (i) h = h * 33 ^ x.charCodeAt(--i);
  return h;
}
var hash = (value) => toName(toPhash(5381, value) >>> 0);

// node_modules/@zag-js/dom-query/dist/chunk-QZ7TP4HQ.mjs
var __defProp2 = Object.defineProperty;
var __defNormalProp2 = (obj, key, value) => key in obj ? __defProp2(obj, key, { enumerable: true, configurable: true, writable: true, value }) : obj[key] = value;
var __publicField2 = (obj, key, value) => __defNormalProp2(obj, typeof key !== "symbol" ? key + "" : key, value);

// node_modules/@zag-js/dom-query/dist/platform.mjs
var isDom = () => typeof document !== "undefined";
function getPlatform() {
  const agent = navigator.userAgentData;
  return agent?.platform ?? navigator.platform;
}
function getUserAgent() {
  const ua2 = navigator.userAgentData;
  if (ua2 && Array.isArray(ua2.brands)) {
    return ua2.brands.map(({ brand, version }) => `${brand}/${version}`).join(" ");
  }
  return navigator.userAgent;
}
var pt = (v) => isDom() && v.test(getPlatform());
var ua = (v) => isDom() && v.test(getUserAgent());
var vn = (v) => isDom() && v.test(navigator.vendor);
var IPHONE_REGEX = /^iPhone/i;
var IPAD_REGEX = /^iPad/i;
var MAC_REGEX = /^Mac/i;
var APPLE_VENDOR_REGEX = /apple/i;
var FIREFOX_REGEX = /Firefox/i;
var ANDROID_REGEX = /Android/i;
var isTouchDevice = () => isDom() && !!navigator.maxTouchPoints;
var isIPhone = () => pt(IPHONE_REGEX);
var isIPad = () => pt(IPAD_REGEX) || isMac() && navigator.maxTouchPoints > 1;
var isIos = () => isIPhone() || isIPad();
var isApple = () => isMac() || isIos();
var isMac = () => pt(MAC_REGEX);
var isSafari = () => isApple() && vn(APPLE_VENDOR_REGEX);
var isFirefox = () => ua(FIREFOX_REGEX);
var isAndroid = () => ua(ANDROID_REGEX);

// node_modules/@zag-js/dom-query/dist/event.mjs
function getBeforeInputValue(event) {
  const { selectionStart, selectionEnd, value } = event.currentTarget;
  const data = event.data;
  return value.slice(0, selectionStart) + (data ?? "") + value.slice(selectionEnd);
}
function getComposedPath(event) {
  return event.composedPath?.() ?? event.nativeEvent?.composedPath?.();
}
function getEventTarget(event) {
  const composedPath = getComposedPath(event);
  return composedPath?.[0] ?? event.target;
}
function isOpeningInNewTab(event) {
  const element = event.currentTarget;
  if (!element) return false;
  const validElement = element.matches("a[href], button[type='submit'], input[type='submit']");
  if (!validElement) return false;
  const isMiddleClick = event.button === 1;
  const isModKeyClick = isCtrlOrMetaKey(event);
  return isMiddleClick || isModKeyClick;
}
function isDownloadingEvent(event) {
  const element = event.currentTarget;
  if (!element) return false;
  const localName = element.localName;
  if (!event.altKey) return false;
  if (localName === "a") return true;
  if (localName === "button" && element.type === "submit") return true;
  if (localName === "input" && element.type === "submit") return true;
  return false;
}
function isComposingEvent(event) {
  return getNativeEvent(event).isComposing || event.keyCode === 229;
}
function isCtrlOrMetaKey(e) {
  if (isMac()) return e.metaKey;
  return e.ctrlKey;
}
function isPrintableKey(e) {
  return e.key.length === 1 && !e.ctrlKey && !e.metaKey;
}
function isVirtualClick(e) {
  if (e.pointerType === "" && e.isTrusted) return true;
  if (isAndroid() && e.pointerType) {
    return e.type === "click" && e.buttons === 1;
  }
  return e.detail === 0 && !e.pointerType;
}
var isLeftClick = (e) => e.button === 0;
var isContextMenuEvent = (e) => {
  return e.button === 2 || isMac() && e.ctrlKey && e.button === 0;
};
var isModifierKey = (e) => e.ctrlKey || e.altKey || e.metaKey;
var isTouchEvent = (event) => "touches" in event && event.touches.length > 0;
var keyMap = {
  Up: "ArrowUp",
  Down: "ArrowDown",
  Esc: "Escape",
  " ": "Space",
  ",": "Comma",
  Left: "ArrowLeft",
  Right: "ArrowRight"
};
var rtlKeyMap = {
  ArrowLeft: "ArrowRight",
  ArrowRight: "ArrowLeft"
};
function getEventKey(event, options = {}) {
  const { dir = "ltr", orientation = "horizontal" } = options;
  let key = event.key;
  key = keyMap[key] ?? key;
  const isRtl = dir === "rtl" && orientation === "horizontal";
  if (isRtl && key in rtlKeyMap) key = rtlKeyMap[key];
  return key;
}
function getNativeEvent(event) {
  return event.nativeEvent ?? event;
}
var pageKeys = /* @__PURE__ */ new Set(["PageUp", "PageDown"]);
var arrowKeys = /* @__PURE__ */ new Set(["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"]);
function getEventStep(event) {
  const isPageKey = pageKeys.has(event.key);
  const isSkipKey = isPageKey || event.shiftKey && arrowKeys.has(event.key);
  return isSkipKey ? 10 : 1;
}
function getEventStepValue(event, options) {
  const { step, largeStep, smallStep } = options;
  const isArrowKey = arrowKeys.has(event.key);
  if (smallStep != null && event.altKey && isArrowKey) {
    return smallStep;
  }
  const isLargeStep = pageKeys.has(event.key) || event.shiftKey && isArrowKey;
  return isLargeStep ? largeStep : step;
}
function getEventPoint(event, type = "client") {
  const point = isTouchEvent(event) ? event.touches[0] || event.changedTouches[0] : event;
  return { x: point[`${type}X`], y: point[`${type}Y`] };
}
var addDomEvent = (target, eventName2, handler, options) => {
  const node = typeof target === "function" ? target() : target;
  node?.addEventListener(eventName2, handler, options);
  return () => {
    node?.removeEventListener(eventName2, handler, options);
  };
};
var isSelfTarget = (event) => {
  const composedPath = getComposedPath(event);
  const target = composedPath?.[0] ?? event.target;
  return event.currentTarget === target;
};

// node_modules/@zag-js/dom-query/dist/shared.mjs
var clamp = (value) => Math.max(0, Math.min(1, value));
var wrap = (v, idx) => {
  return v.map((_, index) => v[(Math.max(idx, 0) + index) % v.length]);
};
var pipe = (...fns) => (arg) => fns.reduce((acc, fn) => fn(acc), arg);
var noop2 = () => void 0;
var isObject2 = (v) => typeof v === "object" && v !== null;
var MAX_Z_INDEX = 2147483647;
var dataAttr = (guard2) => guard2 ? "" : void 0;
var ariaAttr = (guard2) => guard2 ? "true" : void 0;
var BACKSLASH_RE = /\\/g;
var DOUBLE_QUOTE_RE = /"/g;
var cssesc = (value) => globalThis.CSS?.escape?.(value) ?? value.replace(BACKSLASH_RE, "\\\\").replace(DOUBLE_QUOTE_RE, '\\"');
var getByOwnerId = (id) => `[data-ownedby~="${cssesc(String(id))}"]`;
var isOwnedBy = (el, id) => !!el?.matches(getByOwnerId(id));

// node_modules/@zag-js/dom-query/dist/node.mjs
var ELEMENT_NODE = 1;
var DOCUMENT_NODE = 9;
var DOCUMENT_FRAGMENT_NODE = 11;
var isHTMLElement = (el) => isObject2(el) && el.nodeType === ELEMENT_NODE && typeof el.nodeName === "string";
var isDocument = (el) => isObject2(el) && el.nodeType === DOCUMENT_NODE;
var isWindow = (el) => isObject2(el) && el === el.window;
var getNodeName = (node) => {
  if (isHTMLElement(node)) return node.localName || "";
  return "#document";
};
function isRootElement(node) {
  return ["html", "body", "#document"].includes(getNodeName(node));
}
var isNode = (el) => isObject2(el) && el.nodeType !== void 0;
var isShadowRoot = (el) => isNode(el) && el.nodeType === DOCUMENT_FRAGMENT_NODE && "host" in el;
var isInputElement = (el) => isHTMLElement(el) && el.localName === "input";
var isAnchorElement = (el) => !!el?.matches("a[href]");
var isElementVisible = (el) => {
  if (!isHTMLElement(el)) return false;
  return el.offsetWidth > 0 || el.offsetHeight > 0 || el.getClientRects().length > 0;
};
function isActiveElement(element) {
  if (!element) return false;
  const rootNode = element.getRootNode();
  return getActiveElement(rootNode) === element;
}
var TEXTAREA_SELECT_REGEX = /(textarea|select)/;
function isEditableElement(el) {
  if (el == null || !isHTMLElement(el)) return false;
  try {
    return isInputElement(el) && el.selectionStart != null || TEXTAREA_SELECT_REGEX.test(el.localName) || el.isContentEditable || el.getAttribute("contenteditable") === "true" || el.getAttribute("contenteditable") === "";
  } catch {
    return false;
  }
}
function contains(parent, child) {
  if (!parent || !child) return false;
  if (!isHTMLElement(parent) || !isNode(child)) return false;
  if (isHTMLElement(child) && parent === child) return true;
  if (parent.contains(child)) return true;
  const rootNode = child.getRootNode?.();
  if (rootNode && isShadowRoot(rootNode)) {
    let next2 = child;
    while (next2) {
      if (parent === next2) return true;
      next2 = next2.parentNode || next2.host;
    }
  }
  return false;
}
function getDocument(el) {
  if (isDocument(el)) return el;
  if (isWindow(el)) return el.document;
  return el?.ownerDocument ?? document;
}
function getDocumentElement(el) {
  return getDocument(el).documentElement;
}
function getWindow(el) {
  if (isShadowRoot(el)) return getWindow(el.host);
  if (isDocument(el)) return el.defaultView ?? window;
  if (isHTMLElement(el)) return el.ownerDocument?.defaultView ?? window;
  return window;
}
function getActiveElement(rootNode) {
  let activeElement = rootNode.activeElement;
  while (activeElement?.shadowRoot) {
    const el = activeElement.shadowRoot.activeElement;
    if (!el || el === activeElement) break;
    else activeElement = el;
  }
  return activeElement;
}
function getParentNode(node) {
  if (getNodeName(node) === "html") return node;
  const result = node.assignedSlot || node.parentNode || isShadowRoot(node) && node.host || getDocumentElement(node);
  return isShadowRoot(result) ? result.host : result;
}
function getRootNode(node) {
  let result;
  try {
    result = node.getRootNode({ composed: true });
    if (isDocument(result) || isShadowRoot(result)) return result;
  } catch {
  }
  return node.ownerDocument ?? document;
}

// node_modules/@zag-js/dom-query/dist/tabbable.mjs
var isFrame = (el) => isHTMLElement(el) && el.tagName === "IFRAME";
function parseTabIndex(el) {
  const attr = el.getAttribute("tabindex");
  if (!attr) return NaN;
  return parseInt(attr, 10);
}
var hasNegativeTabIndex = (el) => parseTabIndex(el) < 0;
function isRadioInput(element) {
  return isInputElement(element) && element.type === "radio";
}
function isTabbableRadio(element) {
  if (!isRadioInput(element) || !element.name) return true;
  if (element.checked) return true;
  const selector = `input[type="radio"][name="${CSS.escape(element.name)}"]`;
  const scope = element.form ?? element.ownerDocument;
  const group = Array.from(scope.querySelectorAll(selector)).filter(
    (radio) => radio.form === element.form && isFocusable(radio)
  );
  const checked = group.find((radio) => radio.checked);
  if (checked) return checked === element;
  return group[0] === element;
}
function getShadowRootForNode(element, getShadowRoot) {
  if (!getShadowRoot) return null;
  if (getShadowRoot === true) {
    return element.shadowRoot || null;
  }
  const result = getShadowRoot(element);
  return (result === true ? element.shadowRoot : result) || null;
}
function collectElementsWithShadowDOM(elements, getShadowRoot, filterFn) {
  const allElements = [...elements];
  const toProcess = [...elements];
  const processed = /* @__PURE__ */ new Set();
  const positionMap = /* @__PURE__ */ new Map();
  elements.forEach((el, i) => positionMap.set(el, i));
  let processIndex = 0;
  while (processIndex < toProcess.length) {
    const element = toProcess[processIndex++];
    if (!element || processed.has(element)) continue;
    processed.add(element);
    const shadowRoot = getShadowRootForNode(element, getShadowRoot);
    if (shadowRoot) {
      const shadowElements = Array.from(shadowRoot.querySelectorAll(focusableSelector)).filter(filterFn);
      const hostIndex = positionMap.get(element);
      if (hostIndex !== void 0) {
        const insertPosition = hostIndex + 1;
        allElements.splice(insertPosition, 0, ...shadowElements);
        shadowElements.forEach((el, i) => {
          positionMap.set(el, insertPosition + i);
        });
        for (let i = insertPosition + shadowElements.length; i < allElements.length; i++) {
          positionMap.set(allElements[i], i);
        }
      } else {
        const insertPosition = allElements.length;
        allElements.push(...shadowElements);
        shadowElements.forEach((el, i) => {
          positionMap.set(el, insertPosition + i);
        });
      }
      toProcess.push(...shadowElements);
    }
  }
  return allElements;
}
var focusableSelector = "input:not([type='hidden']):not([disabled]), select:not([disabled]), textarea:not([disabled]), a[href], button:not([disabled]), [tabindex], iframe, object, embed, area[href], audio[controls], video[controls], [contenteditable]:not([contenteditable='false']), details > summary:first-of-type";
var getFocusables = (container, options = {}) => {
  if (!container) return [];
  const { includeContainer = false, getShadowRoot } = options;
  const elements = Array.from(container.querySelectorAll(focusableSelector));
  const include = includeContainer == true || includeContainer == "if-empty" && elements.length === 0;
  if (include && isHTMLElement(container) && isFocusable(container)) {
    elements.unshift(container);
  }
  const focusableElements = [];
  for (const element of elements) {
    if (!isFocusable(element)) continue;
    if (isFrame(element) && element.contentDocument) {
      const frameBody = element.contentDocument.body;
      focusableElements.push(...getFocusables(frameBody, { getShadowRoot }));
      continue;
    }
    focusableElements.push(element);
  }
  if (getShadowRoot) {
    return collectElementsWithShadowDOM(focusableElements, getShadowRoot, isFocusable);
  }
  return focusableElements;
};
function isFocusable(element) {
  if (!isHTMLElement(element) || element.closest("[inert]")) return false;
  return element.matches(focusableSelector) && isElementVisible(element);
}
function getTabbables(container, options = {}) {
  if (!container) return [];
  const { includeContainer, getShadowRoot } = options;
  const elements = Array.from(container.querySelectorAll(focusableSelector));
  if (includeContainer && isTabbable(container)) {
    elements.unshift(container);
  }
  const tabbableElements = [];
  for (const element of elements) {
    if (!isTabbable(element)) continue;
    if (isFrame(element) && element.contentDocument) {
      const frameBody = element.contentDocument.body;
      tabbableElements.push(...getTabbables(frameBody, { getShadowRoot }));
      continue;
    }
    tabbableElements.push(element);
  }
  if (getShadowRoot) {
    const allElements = collectElementsWithShadowDOM(tabbableElements, getShadowRoot, isTabbable);
    if (!allElements.length && includeContainer) {
      return elements;
    }
    return allElements;
  }
  if (!tabbableElements.length && includeContainer) {
    return elements;
  }
  return tabbableElements;
}
function isTabbable(el) {
  if (isHTMLElement(el) && el.tabIndex > 0) return true;
  if (!isFocusable(el) || hasNegativeTabIndex(el)) return false;
  return isTabbableRadio(el);
}
function getTabbableEdges(container, options = {}) {
  const elements = getTabbables(container, options);
  const first2 = elements[0] || null;
  const last2 = elements[elements.length - 1] || null;
  return [first2, last2];
}

// node_modules/@zag-js/dom-query/dist/computed-style.mjs
var styleCache = /* @__PURE__ */ new WeakMap();
function getComputedStyle2(el) {
  if (!styleCache.has(el)) {
    styleCache.set(el, getWindow(el).getComputedStyle(el));
  }
  return styleCache.get(el);
}

// node_modules/@zag-js/dom-query/dist/controller.mjs
var INTERACTIVE_CONTAINER_ROLE = /* @__PURE__ */ new Set(["menu", "listbox", "dialog", "grid", "tree", "region", "application"]);
var isInteractiveContainerRole = (role) => INTERACTIVE_CONTAINER_ROLE.has(role);
var getAriaControls = (element) => element.getAttribute("aria-controls")?.split(" ") || [];
function isControlledElement(container, element) {
  const visitedIds = /* @__PURE__ */ new Set();
  const rootNode = getRootNode(container);
  const checkElement = (searchRoot) => {
    const controllingElements = searchRoot.querySelectorAll("[aria-controls]");
    for (const controller of controllingElements) {
      if (controller.getAttribute("aria-expanded") !== "true") continue;
      const controlledIds = getAriaControls(controller);
      for (const id of controlledIds) {
        if (!id || visitedIds.has(id)) continue;
        visitedIds.add(id);
        const controlledElement = rootNode.getElementById(id);
        if (controlledElement) {
          const role = controlledElement.getAttribute("role");
          const modal = controlledElement.getAttribute("aria-modal") === "true";
          if (role && isInteractiveContainerRole(role) && !modal) {
            if (controlledElement === element || controlledElement.contains(element)) {
              return true;
            }
            if (checkElement(controlledElement)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  };
  return checkElement(container);
}

// node_modules/@zag-js/dom-query/dist/form.mjs
function getDescriptor(el, options) {
  const { type = "HTMLInputElement", property = "value" } = options;
  const proto = getWindow(el)[type].prototype;
  return Object.getOwnPropertyDescriptor(proto, property) ?? {};
}
function getElementType(el) {
  if (el.localName === "input") return "HTMLInputElement";
  if (el.localName === "textarea") return "HTMLTextAreaElement";
  if (el.localName === "select") return "HTMLSelectElement";
}
function setElementValue(el, value, property = "value") {
  if (!el) return;
  const type = getElementType(el);
  if (type) {
    const descriptor = getDescriptor(el, { type, property });
    descriptor.set?.call(el, value);
  }
  el.setAttribute(property, value);
}
function setElementChecked(el, checked) {
  if (!el) return;
  const descriptor = getDescriptor(el, { type: "HTMLInputElement", property: "checked" });
  descriptor.set?.call(el, checked);
  if (checked) el.setAttribute("checked", "");
  else el.removeAttribute("checked");
}
function dispatchInputValueEvent(el, options) {
  const { value, bubbles = true } = options;
  if (!el) return;
  const win = getWindow(el);
  if (!(el instanceof win.HTMLInputElement)) return;
  setElementValue(el, `${value}`);
  const event = new win.Event("input", { bubbles });
  el.dispatchEvent(markAsInternalChangeEvent(event));
}
function dispatchInputCheckedEvent(el, options) {
  const { checked, bubbles = true } = options;
  if (!el) return;
  const win = getWindow(el);
  if (!(el instanceof win.HTMLInputElement)) return;
  setElementChecked(el, checked);
  const event = new win.Event("click", { bubbles });
  el.dispatchEvent(markAsInternalChangeEvent(event));
}
var INTERNAL_CHANGE_EVENT = /* @__PURE__ */ Symbol.for("zag.changeEvent");
function isInternalChangeEvent(e) {
  return Object.prototype.hasOwnProperty.call(e, INTERNAL_CHANGE_EVENT);
}
function markAsInternalChangeEvent(event) {
  if (isInternalChangeEvent(event)) return event;
  Object.defineProperty(event, INTERNAL_CHANGE_EVENT, { value: true });
  return event;
}

// node_modules/@zag-js/dom-query/dist/initial-focus.mjs
function getInitialFocus(options) {
  const { root, getInitialEl, filter, enabled = true } = options;
  if (!enabled) return;
  let node = typeof getInitialEl === "function" ? getInitialEl() : getInitialEl;
  node || (node = root?.querySelector("[data-autofocus],[autofocus]"));
  if (!node) {
    const tabbables = getTabbables(root).filter((el) => filter ? filter(el) : true);
    node = tabbables.find((el) => !el.hasAttribute("data-no-autofocus"));
  }
  return node || root || void 0;
}
function isValidTabEvent(event) {
  const container = event.currentTarget;
  if (!container) return false;
  const [firstTabbable, lastTabbable] = getTabbableEdges(container);
  if (isActiveElement(firstTabbable) && event.shiftKey) return false;
  if (isActiveElement(lastTabbable) && !event.shiftKey) return false;
  if (!firstTabbable && !lastTabbable) return false;
  return true;
}

// node_modules/@zag-js/dom-query/dist/raf.mjs
var AnimationFrame = class _AnimationFrame {
  constructor() {
    __publicField2(this, "id", null);
    __publicField2(this, "fn_cleanup");
    __publicField2(this, "cleanup", () => {
      this.cancel();
    });
  }
  static create() {
    return new _AnimationFrame();
  }
  request(fn) {
    this.cancel();
    this.id = globalThis.requestAnimationFrame(() => {
      this.id = null;
      this.fn_cleanup = fn?.();
    });
  }
  cancel() {
    if (this.id !== null) {
      globalThis.cancelAnimationFrame(this.id);
      this.id = null;
    }
    this.fn_cleanup?.();
    this.fn_cleanup = void 0;
  }
  isActive() {
    return this.id !== null;
  }
};
function raf(fn) {
  const frame = AnimationFrame.create();
  frame.request(fn);
  return frame.cleanup;
}
function nextTick(fn) {
  const set = /* @__PURE__ */ new Set();
  function raf2(fn2) {
    const id = globalThis.requestAnimationFrame(fn2);
    set.add(() => globalThis.cancelAnimationFrame(id));
  }
  raf2(() => raf2(fn));
  return function cleanup() {
    set.forEach((fn2) => fn2());
  };
}
function queueBeforeEvent(el, type, cb) {
  const cancelTimer = raf(() => {
    el.removeEventListener(type, exec2, true);
    cb();
  });
  const exec2 = () => {
    cancelTimer();
    cb();
  };
  el.addEventListener(type, exec2, { once: true, capture: true });
  return cancelTimer;
}

// node_modules/@zag-js/dom-query/dist/mutation-observer.mjs
function observeAttributesImpl(node, options) {
  if (!node) return;
  const { attributes, callback: fn } = options;
  const win = node.ownerDocument.defaultView || window;
  const obs = new win.MutationObserver((changes) => {
    for (const change of changes) {
      if (change.type === "attributes" && change.attributeName && attributes.includes(change.attributeName)) {
        fn(change);
      }
    }
  });
  obs.observe(node, { attributes: true, attributeFilter: attributes });
  return () => obs.disconnect();
}
function observeAttributes(nodeOrFn, options) {
  const { defer } = options;
  const func = defer ? raf : (v) => v();
  const cleanups = [];
  cleanups.push(
    func(() => {
      const node = typeof nodeOrFn === "function" ? nodeOrFn() : nodeOrFn;
      cleanups.push(observeAttributesImpl(node, options));
    })
  );
  return () => {
    cleanups.forEach((fn) => fn?.());
  };
}
function observeChildrenImpl(node, options) {
  const { callback: fn } = options;
  if (!node) return;
  const win = node.ownerDocument.defaultView || window;
  const obs = new win.MutationObserver(fn);
  obs.observe(node, { childList: true, subtree: true });
  return () => obs.disconnect();
}
function observeChildren(nodeOrFn, options) {
  const { defer } = options;
  const func = defer ? raf : (v) => v();
  const cleanups = [];
  cleanups.push(
    func(() => {
      const node = typeof nodeOrFn === "function" ? nodeOrFn() : nodeOrFn;
      cleanups.push(observeChildrenImpl(node, options));
    })
  );
  return () => {
    cleanups.forEach((fn) => fn?.());
  };
}

// node_modules/@zag-js/dom-query/dist/overflow.mjs
function getNearestOverflowAncestor(el) {
  const parentNode = getParentNode(el);
  if (isRootElement(parentNode)) return getDocument(parentNode).body;
  if (isHTMLElement(parentNode) && isOverflowElement(parentNode)) return parentNode;
  return getNearestOverflowAncestor(parentNode);
}
function getOverflowAncestors(el, list = []) {
  const scrollableAncestor = getNearestOverflowAncestor(el);
  const isBody = scrollableAncestor === el.ownerDocument.body;
  const win = getWindow(scrollableAncestor);
  if (isBody) {
    return list.concat(win, win.visualViewport || [], isOverflowElement(scrollableAncestor) ? scrollableAncestor : []);
  }
  return list.concat(scrollableAncestor, getOverflowAncestors(scrollableAncestor, []));
}
var OVERFLOW_RE = /auto|scroll|overlay|hidden|clip/;
var nonOverflowValues = /* @__PURE__ */ new Set(["inline", "contents"]);
function isOverflowElement(el) {
  const win = getWindow(el);
  const { overflow, overflowX, overflowY, display } = win.getComputedStyle(el);
  return OVERFLOW_RE.test(overflow + overflowY + overflowX) && !nonOverflowValues.has(display);
}

// node_modules/@zag-js/dom-query/dist/query.mjs
function queryAll(root, selector) {
  return Array.from(root?.querySelectorAll(selector) ?? []);
}
function query(root, selector) {
  return root?.querySelector(selector) ?? null;
}
var defaultItemToId = (v) => v.id;
function itemById(v, id, itemToId = defaultItemToId) {
  return v.find((item) => itemToId(item) === id);
}
function indexOfId(v, id, itemToId = defaultItemToId) {
  const item = itemById(v, id, itemToId);
  return item ? v.indexOf(item) : -1;
}
function nextById(v, id, loop = true) {
  let idx = indexOfId(v, id);
  idx = loop ? (idx + 1) % v.length : Math.min(idx + 1, v.length - 1);
  return v[idx];
}
function prevById(v, id, loop = true) {
  let idx = indexOfId(v, id);
  if (idx === -1) return loop ? v[v.length - 1] : null;
  idx = loop ? (idx - 1 + v.length) % v.length : Math.max(0, idx - 1);
  return v[idx];
}

// node_modules/@zag-js/dom-query/dist/scroll.mjs
function isScrollable(el) {
  return el.scrollHeight > el.clientHeight || el.scrollWidth > el.clientWidth;
}
function scrollIntoView(el, options) {
  const { rootEl, ...scrollOptions } = options || {};
  if (!el || !rootEl) return;
  if (!isOverflowElement(rootEl) || !isScrollable(rootEl)) return;
  el.scrollIntoView(scrollOptions);
}

// node_modules/@zag-js/dom-query/dist/searchable.mjs
var sanitize = (str) => str.split("").map((char) => {
  const code = char.charCodeAt(0);
  if (code > 0 && code < 128) return char;
  if (code >= 128 && code <= 255) return `/x${code.toString(16)}`.replace("/", "\\");
  return "";
}).join("").trim();
var getValueText = (el) => {
  return sanitize(el.dataset?.valuetext ?? el.textContent ?? "");
};
var match2 = (valueText, query2) => {
  return valueText.trim().toLowerCase().startsWith(query2.toLowerCase());
};
function getByText(v, text, currentId, itemToId = defaultItemToId) {
  const index = currentId ? indexOfId(v, currentId, itemToId) : -1;
  let items = currentId ? wrap(v, index) : v;
  const isSingleKey = text.length === 1;
  if (isSingleKey) {
    items = items.filter((item) => itemToId(item) !== currentId);
  }
  return items.find((item) => match2(getValueText(item), text));
}

// node_modules/@zag-js/dom-query/dist/set.mjs
function setAttribute(el, attr, v) {
  const prev2 = el.getAttribute(attr);
  const exists = prev2 != null;
  if (prev2 === v) return noop2;
  el.setAttribute(attr, v);
  return () => {
    if (!exists) {
      el.removeAttribute(attr);
    } else {
      el.setAttribute(attr, prev2);
    }
  };
}
function setStyle(el, style) {
  if (!el) return noop2;
  const prev2 = Object.keys(style).reduce((acc, key) => {
    acc[key] = el.style.getPropertyValue(key);
    return acc;
  }, {});
  if (isEqual(prev2, style)) return noop2;
  Object.assign(el.style, style);
  return () => {
    Object.assign(el.style, prev2);
    if (el.style.length === 0) {
      el.removeAttribute("style");
    }
  };
}
function setStyleProperty(el, prop, value) {
  if (!el) return noop2;
  const prev2 = el.style.getPropertyValue(prop);
  if (prev2 === value) return noop2;
  el.style.setProperty(prop, value);
  return () => {
    el.style.setProperty(prop, prev2);
    if (el.style.length === 0) {
      el.removeAttribute("style");
    }
  };
}
function isEqual(a, b) {
  return Object.keys(a).every((key) => a[key] === b[key]);
}

// node_modules/@zag-js/dom-query/dist/typeahead.mjs
function getByTypeaheadImpl(baseItems, options) {
  const { state, activeId, key, timeout = 350, itemToId } = options;
  const search = state.keysSoFar + key;
  const isRepeated = search.length > 1 && Array.from(search).every((char) => char === search[0]);
  const query2 = isRepeated ? search[0] : search;
  let items = baseItems.slice();
  const next2 = getByText(items, query2, activeId, itemToId);
  function cleanup() {
    clearTimeout(state.timer);
    state.timer = -1;
  }
  function update(value) {
    state.keysSoFar = value;
    cleanup();
    if (value !== "") {
      state.timer = +setTimeout(() => {
        update("");
        cleanup();
      }, timeout);
    }
  }
  update(search);
  return next2;
}
var getByTypeahead = /* @__PURE__ */ Object.assign(getByTypeaheadImpl, {
  defaultOptions: { keysSoFar: "", timer: -1 },
  isValidEvent: isValidTypeaheadEvent
});
function isValidTypeaheadEvent(event) {
  return event.key.length === 1 && !event.ctrlKey && !event.metaKey;
}

// node_modules/@zag-js/dom-query/dist/visually-hidden.mjs
var visuallyHiddenStyle = {
  border: "0",
  clip: "rect(0 0 0 0)",
  height: "1px",
  margin: "-1px",
  overflow: "hidden",
  padding: "0",
  position: "absolute",
  width: "1px",
  whiteSpace: "nowrap",
  wordWrap: "normal"
};

// node_modules/@zag-js/dom-query/dist/wait-for.mjs
function waitForPromise(promise, controller, timeout) {
  const { signal } = controller;
  const wrappedPromise = new Promise((resolve, reject) => {
    const timeoutId = setTimeout(() => {
      reject(new Error(`Timeout of ${timeout}ms exceeded`));
    }, timeout);
    signal.addEventListener("abort", () => {
      clearTimeout(timeoutId);
      reject(new DOMException("Promise aborted", "AbortError"));
    });
    promise.then((result) => {
      if (!signal.aborted) {
        clearTimeout(timeoutId);
        resolve(result);
      }
    }).catch((error) => {
      if (!signal.aborted) {
        clearTimeout(timeoutId);
        reject(error);
      }
    });
  });
  const abort = () => controller.abort();
  return [wrappedPromise, abort];
}
function waitForElement(target, options) {
  const { timeout, rootNode } = options;
  const win = getWindow(rootNode);
  const doc = getDocument(rootNode);
  const controller = new win.AbortController();
  return waitForPromise(
    new Promise((resolve) => {
      const el = target();
      if (el) {
        resolve(el);
        return;
      }
      const observer = new win.MutationObserver(() => {
        const el2 = target();
        if (el2 && el2.isConnected) {
          observer.disconnect();
          resolve(el2);
        }
      });
      observer.observe(doc.body, {
        childList: true,
        subtree: true
      });
    }),
    controller,
    timeout
  );
}

// node_modules/@zag-js/dom-query/dist/when-node.mjs
function whenNode(nodeOrFn, fn, options = {}) {
  const { defer, onMissing } = options;
  const getNode = () => typeof nodeOrFn === "function" ? nodeOrFn() : nodeOrFn;
  const cleanups = [];
  const setup = (node2) => {
    if (!node2) return onMissing?.();
    cleanups.push(fn(node2));
  };
  const node = getNode();
  if (!defer || node) {
    setup(node);
  } else {
    let cancelled = false;
    cleanups.push(() => {
      cancelled = true;
    });
    queueMicrotask(() => {
      if (cancelled) return;
      const committed = getNode();
      if (committed) {
        setup(committed);
        return;
      }
      cleanups.push(
        raf(() => {
          if (cancelled) return;
          setup(getNode());
        })
      );
    });
  }
  return () => {
    cleanups.forEach((fn2) => fn2?.());
  };
}

// index:@zag-js/dom-query
var trackFormControl = void 0;

// node_modules/@zag-js/utils/dist/array.mjs
function toArray(v) {
  if (v == null) return [];
  return Array.isArray(v) ? v : [v];
}
var fromLength = (length) => Array.from(Array(length).keys());
var first = (v) => v[0];
var last = (v) => v[v.length - 1];
var has = (v, t) => v.indexOf(t) !== -1;
var add = (v, ...items) => v.concat(items);
var remove = (v, ...items) => v.filter((t) => !items.includes(t));
var removeAt = (v, i) => v.filter((_, idx) => idx !== i);
var uniq = (v) => Array.from(new Set(v));
var diff = (a, b) => {
  const set = new Set(b);
  return a.filter((t) => !set.has(t));
};
var addOrRemove = (v, item) => has(v, item) ? remove(v, item) : add(v, item);
function nextIndex(v, idx, opts = {}) {
  const { step = 1, loop = true } = opts;
  const next2 = idx + step;
  const len = v.length;
  const last2 = len - 1;
  if (idx === -1) return step > 0 ? 0 : last2;
  if (next2 < 0) return loop ? last2 : 0;
  if (next2 >= len) return loop ? 0 : idx > len ? len : idx;
  return next2;
}
function next(v, idx, opts = {}) {
  return v[nextIndex(v, idx, opts)];
}
function prevIndex(v, idx, opts = {}) {
  const { step = 1, loop = true } = opts;
  return nextIndex(v, idx, { step: -step, loop });
}
function prev(v, index, opts = {}) {
  return v[prevIndex(v, index, opts)];
}
function chunk(v, size) {
  return v.reduce((rows, value, index) => {
    if (index % size === 0) rows.push([value]);
    else last(rows)?.push(value);
    return rows;
  }, []);
}
function flatArray(arr) {
  return arr.reduce((flat, item) => {
    if (Array.isArray(item)) {
      return flat.concat(flatArray(item));
    }
    return flat.concat(item);
  }, []);
}
function partition(arr, fn) {
  return arr.reduce(
    ([pass, fail], value) => {
      if (fn(value)) pass.push(value);
      else fail.push(value);
      return [pass, fail];
    },
    [[], []]
  );
}

// node_modules/@zag-js/utils/dist/equal.mjs
var isArrayLike = (value) => value?.constructor.name === "Array";
var isArrayEqual = (a, b) => {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (!isEqual2(a[i], b[i])) return false;
  }
  return true;
};
var isEqual2 = (a, b) => {
  if (Object.is(a, b)) return true;
  if (a == null && b != null || a != null && b == null) return false;
  if (typeof a?.isEqual === "function" && typeof b?.isEqual === "function") {
    return a.isEqual(b);
  }
  if (typeof a === "function" && typeof b === "function") {
    return a.toString() === b.toString();
  }
  if (isArrayLike(a) && isArrayLike(b)) {
    return isArrayEqual(Array.from(a), Array.from(b));
  }
  if (!(typeof a === "object") || !(typeof b === "object")) return false;
  const keys = Object.keys(b ?? /* @__PURE__ */ Object.create(null));
  const length = keys.length;
  for (let i = 0; i < length; i++) {
    const hasKey = Reflect.has(a, keys[i]);
    if (!hasKey) return false;
  }
  for (let i = 0; i < length; i++) {
    const key = keys[i];
    if (!isEqual2(a[key], b[key])) return false;
  }
  return true;
};

// node_modules/@zag-js/utils/dist/object.mjs
function compact(obj) {
  if (!isPlainObject(obj) || obj === void 0) return obj;
  const keys2 = Reflect.ownKeys(obj).filter((key) => typeof key === "string");
  const filtered = {};
  for (const key of keys2) {
    const value = obj[key];
    if (value !== void 0) {
      filtered[key] = compact(value);
    }
  }
  return filtered;
}
function pick(obj, keys2) {
  const filtered = {};
  for (const key of keys2) {
    const value = obj[key];
    if (value !== void 0) {
      filtered[key] = value;
    }
  }
  return filtered;
}
function mergeWithDefault(defaults, overrides) {
  if (!overrides) return defaults;
  const result = { ...defaults };
  const source = overrides;
  for (const key in source) {
    const value = source[key];
    if (value !== void 0) result[key] = value;
  }
  return result;
}

// node_modules/@zag-js/utils/dist/warning.mjs
function warn(...a) {
  const m = a.length === 1 ? a[0] : a[1];
  const c = a.length === 2 ? a[0] : true;
  if (c && false) {
    console.warn(m);
  }
}
function invariant(...a) {
  const m = a.length === 1 ? a[0] : a[1];
  const c = a.length === 2 ? a[0] : true;
  if (c && false) {
    throw new Error(m);
  }
}
function ensure(c, m) {
  if (c == null) throw new Error(m());
}
function ensureProps(props, keys, scope) {
  let missingKeys = [];
  for (const key of keys) {
    if (props[key] == null) missingKeys.push(key);
  }
  if (missingKeys.length > 0)
    throw new Error(`[zag-js${scope ? ` > ${scope}` : ""}] missing required props: ${missingKeys.join(", ")}`);
}

// assets/js/forms/restored.ts
function isRestoredLiveView(el) {
  const [visit] = performance.getEntriesByType("navigation");
  return !!viewOf(el) && (visit?.type === "back_forward" || visit?.type === "reload");
}
function textEnteredIn(root) {
  return queryOwn(root, "input[data-part]:is([data-field-text],:not([name]))").filter(isTextInput).filter((input) => input.value !== input.defaultValue).map((input) => [input, input.value]);
}
async function replayText(entered2) {
  for (const [input, text] of entered2) {
    const hasFocus = input === document.activeElement;
    input.dispatchEvent(new FocusEvent("focusin"));
    await settle();
    input.value = text;
    input.dispatchEvent(
      new InputEvent("input", { bubbles: true, inputType: "insertReplacementText" })
    );
    await settle();
    if (!hasFocus) input.dispatchEvent(new FocusEvent("focusout"));
    await settle();
  }
}

// assets/js/zag/actions.ts
function actionFor(command, definition, context, ownership) {
  const { api } = context;
  const name = camel(command);
  const custom = definition.commands?.[name];
  if (custom) return (params) => custom(api, params, context);
  if (api.setOpen && /^(open|close|toggle)$/.test(name)) {
    return () => api.setOpen(name === "toggle" ? !api.open : name === "open");
  }
  if (name === "focus" && !api.focus) return () => focusWithin(context.el);
  if (!Object.hasOwn(api, name) || typeof api[name] !== "function" || name.startsWith("get"))
    return;
  const key = name.replace(/^set(.)/, (_, letter) => letter.toLowerCase());
  return (params) => {
    const args = Object.values(params);
    if (!(key in ownership.owned)) api[name](...args.length > 1 ? [params] : args);
    else if (args.length === 1) api[name](ownership.parse(key, args[0], context.options));
    else throw new Error(`it takes one param, as in %{${key}: \u2026}`);
  };
}

// node_modules/@zag-js/types/dist/prop-types.mjs
function createNormalizer(fn) {
  return new Proxy({}, {
    get(_target, key) {
      if (key === "style")
        return (props) => {
          return fn({ style: props }).style;
        };
      return fn;
    }
  });
}

// assets/js/dom/event-owner.ts
var KEY = /^key(down|up|press)$/;
var CLICK = /^(click|dblclick|mousedown)$/;
var PRESS = /^(pointerdown|mousedown|touchstart)$/;
function isForeign(event, el) {
  const { target, type, key, isComposing } = event;
  if (isComposing && /^(Enter|Escape)$/.test(key)) return true;
  if (target === el || !(target instanceof Element)) return false;
  const mayDrag = PRESS.test(type) && !el.matches("[data-part$=trigger]");
  if (!mayDrag && !KEY.test(type) && !CLICK.test(type)) return false;
  const root = el.closest(ROOT);
  const overlay = target.closest(OVERLAY);
  if (overlay && el.contains(overlay) && overlay.closest(ROOT) !== root) return true;
  const isNested = target.closest(ROOT) !== root;
  if (!isNested && target.hasAttribute("data-part")) return false;
  if (mayDrag && isDraggedItself(target, el)) return true;
  if (!KEY.test(type)) return isTextField(target);
  return isNested && event.defaultPrevented || browserWants(key, target);
}
function browserWants(key, target) {
  if (/^(Escape|Tab)$/.test(key)) return false;
  if (isTextField(target) || target.matches("[type=radio],[type=range]")) return true;
  return /^(Enter| )$/.test(key) && target.matches("button,a[href],input,summary");
}
function isDraggedItself(inner, outer) {
  const isOwnPart = inner.matches("[data-part]") && inner.closest(ROOT) === outer.closest(ROOT);
  if (inner === outer || isOwnPart) return false;
  const isHandle = /^(none|pinch-zoom)$/.test(getComputedStyle(inner).touchAction);
  return isHandle || isDraggedItself(inner.parentElement ?? outer, outer);
}

// assets/js/dom/ids.ts
var LINKS = [
  "aria-activedescendant",
  "aria-controls",
  "aria-describedby",
  "aria-labelledby",
  "aria-owns",
  "htmlFor"
];
var Ids = class {
  constructor(root) {
    this.known = /* @__PURE__ */ new Map();
    this.byValue = /* @__PURE__ */ new Map();
    this.option = { root: root.id };
  }
  reset() {
    this.known.clear();
    this.byValue.clear();
  }
  find(id) {
    return this.known.get(id)?.el ?? document.getElementById(id);
  }
  /**
   * Notes the part under `props.id`, and leaves there only an id that it should be given. `own` is
   * the id that it must keep instead, which is `""` for one that must have none.
   */
  claim({ el, name, item }, props, own) {
    const wanted = props.id;
    const holder = this.known.get(wanted);
    if (own !== null || !wanted || holder && holder.el !== el) delete props.id;
    else props.id = wanted.replace(/[\s%]/g, encodeURIComponent);
    if (!wanted) return;
    if (holder) {
      if (props.id) props.id = holder.id;
      return;
    }
    const id = own ?? props.id;
    this.known.set(wanted, { el, id }).set(id, { el, id });
    if (id && id !== wanted && item.value !== void 0 && name !== "root") {
      this.byValue.set(`${name} ${item.value}`, id);
      this.option[camel(name)] ??= (value) => this.byValue.get(`${name} ${value}`);
    }
  }
  /** Points the links in `props` at real ids, and drops those to elements that do not exist. */
  link(props) {
    for (const key of LINKS) {
      const link = props[key];
      if (!link) continue;
      const ids = this.known.has(link) ? [link] : link.split(" ");
      const real = ids.map((id) => this.known.get(id)?.id ?? document.getElementById(id)?.id);
      props[key] = real.filter(Boolean).join(" ") || void 0;
    }
  }
};

// assets/js/dom/spread.ts
var STICKY = /* @__PURE__ */ new Set(["id", "hidden", "popover", "data-state"]);
var YIELDING = /* @__PURE__ */ new Set([
  "aria-label",
  "aria-labelledby",
  "data-disabled",
  "data-index",
  "data-value",
  "disabled",
  "phx-click",
  "readonly"
]);
var EVENTS = {
  onFocus: "focusin",
  onBlur: "focusout",
  onChange: "input",
  onDoubleClick: "dblclick"
};
var Spread = class {
  constructor(el, sticky2, ignores) {
    this.el = el;
    this.sticky = sticky2;
    this.ignores = ignores;
    /** Every attribute that we have a say in, with what we last wrote to it. */
    this.written = /* @__PURE__ */ new Map();
    /** What each of those held before, to give back. */
    this.original = /* @__PURE__ */ new Map();
    /** Those of the sticky ones that patches will keep. */
    this.kept = /* @__PURE__ */ new Set();
    this.listening = /* @__PURE__ */ new Set();
    this.props = {};
    this.blurring = false;
    watchStyle(el);
  }
  /** The attribute as the server rendered it, or `null` if it is absent or ours. */
  serverAttr(name) {
    const value = this.el.getAttribute(name);
    return value === this.written.get(name) ? null : value;
  }
  apply(props) {
    const { el } = this;
    const stale = new Set(this.written.keys());
    for (const key in props) {
      const value = props[key];
      if (/^on[A-Z]/.test(key)) this.listen(key);
      else if (key === "children") setText(el, value);
      else if (/^(default)?(value|checked)$/i.test(key) && isField(el)) setField(el, key, value);
      else if (key !== "style" && key !== "className") {
        const name = key === "htmlFor" ? "for" : key === "viewBox" ? key : key.toLowerCase();
        stale.delete(name);
        this.write(name, toAttr(name, value));
      }
    }
    for (const name of stale) this.write(name, null);
    if (props.style || this.props.style) writeStyle(el, props.style, this.props.style);
    this.props = props;
  }
  /** Stops listening until the next `apply`. */
  mute() {
    for (const key of this.listening)
      this.el.removeEventListener(eventName(key), this, captures(key));
    this.listening.clear();
    this.props = { style: this.props.style };
  }
  /** Lets go of an element that is no longer a part, and leaves it as the server rendered it. */
  release() {
    this.mute();
    if (!this.el.isConnected) return;
    const sent = this.sticky.takeSuccessor(this.el);
    if (sent) {
      for (const name of STICKY) setAttr(this.el, name, sent.get(name) ?? null);
      this.el.style.cssText = sent.get("style") ?? "";
      if (!sent.has("style")) this.el.removeAttribute("style");
      return;
    }
    for (const [name, value] of this.original) {
      if (name === "aria-describedby") this.write(name, null);
      else if (this.el.getAttribute(name) === this.written.get(name)) this.write(name, value);
    }
    writeStyle(this.el, {}, this.props.style);
    this.sticky.forget(this.el, [...this.kept]);
  }
  /** The patch of a join matches nodes by id alone, and would replace one that has an id of ours. */
  dropId() {
    if (this.written.get("id")) this.el.removeAttribute("id");
  }
  handleEvent(event) {
    if (this.ignores?.(event, this.el)) return;
    if (event.type === "focusout") {
      this.blurring = true;
      onRealBlur(event, (isReal) => {
        this.blurring = false;
        if (isReal) this.dispatch(event);
      });
    } else if (event.type !== "focusin" || !this.blurring) {
      this.dispatch(event);
    }
  }
  dispatch(event) {
    for (const key of this.listening) {
      if (eventName(key) !== event.type) continue;
      if (event.eventPhase !== Event.AT_TARGET) {
        if (captures(key) !== (event.eventPhase === Event.CAPTURING_PHASE)) continue;
      }
      const root = this.el.closest("[data-component]") ?? this.el;
      guard(root, `the ${event.type} handler`, () => this.props[key]?.(event));
    }
  }
  listen(key) {
    if (this.listening.has(key)) return;
    this.listening.add(key);
    this.el.addEventListener(eventName(key), this, captures(key));
  }
  write(name, value) {
    const { el } = this;
    const current = el.getAttribute(name);
    if (current !== this.written.get(name)) this.original.set(name, current);
    if (name === "aria-describedby") {
      this.addTokens(name, value);
    } else if (YIELDING.has(name) && this.serverAttr(name) !== null) {
      this.written.delete(name);
      markClientOnly(el, name, false);
    } else if (STICKY.has(name)) {
      if (current === value && this.written.get(name) === value && this.kept.has(name)) return;
      if (this.sticky.write(el, name, value)) this.kept.add(name);
      this.written.set(name, value);
      if (name === "id") markClientOnly(el, name, true);
    } else {
      this.written.set(name, value);
      if (current === value) return;
      setAttr(el, name, value);
      if (YIELDING.has(name)) markClientOnly(el, name, value !== null);
    }
  }
  /** Ours go beside the ones that the server or another component put there. */
  addTokens(name, value) {
    const ours = this.written.get(name)?.split(" ") ?? [];
    const theirs = (this.el.getAttribute(name)?.split(" ") ?? []).filter(
      (id) => !ours.includes(id)
    );
    const added = (value?.split(" ") ?? []).filter((id) => !theirs.includes(id));
    this.written.set(name, added.join(" "));
    setAttr(this.el, name, [...theirs, ...added].join(" ") || null);
  }
};
var captures = (key) => /^on(?!\w*PointerCapture$)\w+Capture$/.test(key);
var eventName = (key) => EVENTS[key] ?? key.slice(2, captures(key) ? -7 : void 0).toLowerCase();
function toAttr(name, value) {
  if (value == null) return null;
  if (/^(aria-|draggable|spellcheck|contenteditable)/.test(name)) return String(value);
  if (value === false) return null;
  if (/disabled$|^readonly$/.test(name)) return name.replace("data-", "");
  return value === true ? "" : String(value);
}
function setText(el, value) {
  if (value != null && el.textContent !== String(value)) el.textContent = String(value);
}
var isField = (el) => "value" in el && !el.hasAttribute("data-component");
function setField(el, key, value) {
  const input = el;
  if (value === void 0) return;
  if (/checked/i.test(key)) {
    if (!isTickingBox()) input.checked = !!value;
  } else if (key === "value" || el !== document.activeElement) {
    if (input.value !== String(value ?? "")) input.value = String(value ?? "");
  }
}

// assets/js/live-view/sticky.ts
var notesOf = (el) => el.phxPrivate;
var successors = /* @__PURE__ */ new WeakMap();
function watchForSuccessor(el) {
  const steps = notesOf(el)?.sticky;
  if (!steps || steps[0]?.[0] === "salad") return;
  const look = (sent) => {
    if (sent === el || sent.hasAttribute("data-part") || !el.hasAttribute("data-part")) return;
    successors.set(el, new Map([...sent.attributes].map(({ name, value }) => [name, value])));
  };
  steps.unshift(["salad", look]);
}
var sticky = {
  write(el, name, value) {
    const js = liveJS();
    if (!js) {
      setAttr(el, name, value);
      return false;
    }
    if (name === "id" && el.id === value) el.removeAttribute(name);
    if (value === null) js.removeAttribute(el, name);
    else js.setAttribute(el, name, value);
    watchForSuccessor(el);
    return true;
  },
  // There is no public way to take a sticky attribute back: removing one is sticky too.
  forget(el, names) {
    const notes = notesOf(el);
    const step = notes?.sticky?.find(([name]) => name === "attrs");
    if (!notes || !step || !names.length) return;
    notes.sticky = notes.sticky?.filter(([name]) => name !== "attrs" && name !== "salad");
    if (names.includes("id")) notes.clientsideIdAttribute = false;
    const [sets, removes] = step[2];
    for (const [name, value] of [...sets, ...removes.map((name2) => [name2, null])]) {
      if (!names.includes(name)) sticky.write(el, name, value);
    }
  },
  takeSuccessor(el) {
    const attrs = successors.get(el);
    if (attrs) Object.assign(notesOf(el), { sticky: [], clientsideIdAttribute: false });
    successors.delete(el);
    return attrs;
  }
};

// assets/js/runtime/painter.ts
var Painter = class {
  /** `repaint` is called when a part has finished animating out. No part hears what it `ignores`. */
  constructor(host, repaint, ignores) {
    this.host = host;
    this.ignores = ignores;
    this.parts = [];
    this.spreads = /* @__PURE__ */ new Map();
    this.optionAttrs = [];
    this.ids = new Ids(host.el);
    this.presence = new Presence((el, late) => {
      if (late) repaint();
      if (el.getAttribute("data-part") === "content") host.emit("exit-complete");
    });
  }
  /** Looks for the parts again, and lets go of the elements that are no longer one, nor `kept`. */
  scan(knows, kept = []) {
    this.parts = findParts(this.host.el, knows, (el, name) => this.serverAttr(el, name));
    this.parts.push(...kept);
    this.optionAttrs = optionAttrs(this.host.el);
    this.ids.reset();
    const lost = teleportedFrom(this.host.el).flatMap((el) => [
      ...el.querySelectorAll("[data-part]")
    ]);
    if (lost.some((el) => !el.closest(ROOT))) {
      report(
        this.host.el,
        "a <.portal> has moved parts out of it. Remove it: no overlay is clipped."
      );
    }
    this.keepOnly(new Set(this.parts.flatMap((part) => [part.el, part.marked])));
  }
  /** Writes each part's props. A part for which `propsOf` gives nothing stays as it is. */
  paint(propsOf) {
    const painted2 = [];
    for (const part of this.parts) {
      const given = propsOf(part);
      if (!given) continue;
      const props = this.adapt(part, given);
      this.ids.claim(part, props, this.ownId(part));
      if ("hidden" in props) this.presence.hold(part.el, props);
      painted2.push([part, props]);
    }
    shareState(painted2);
    const layers = planLayers(painted2);
    for (const [{ el, marked }, props] of painted2) {
      this.ids.link(props);
      this.spread(el).apply(props);
      if (marked !== el) this.spread(marked).apply({ "data-state": props["data-state"] });
    }
    for (const [el, layer] of layers) setLayer(el, layer);
  }
  /** Writes a few props without a scan, for a component that is asleep. */
  paintAsleep(propsByPart) {
    const written = /* @__PURE__ */ new Set();
    for (const name in propsByPart) {
      for (const marked of queryOwn(this.host.el, `[data-part="${name}"]`)) {
        const el = controlOf(marked, name);
        const given = propsByPart[name];
        const own = typeof given === "function" ? given(el) : given;
        if (!own) continue;
        const props = asButton(el, own);
        this.spread(el).apply("value" in props ? { ...props, "data-written": true } : props);
        written.add(el);
      }
    }
    this.keepOnly(written);
  }
  dropStrays() {
    this.keepOnly(new Set([...this.spreads.keys()].filter((el) => this.host.el.contains(el))));
  }
  dropIds() {
    for (const spread of this.spreads.values()) spread.dropId();
  }
  mute() {
    for (const spread of this.spreads.values()) spread.mute();
  }
  release() {
    this.keepOnly(/* @__PURE__ */ new Set());
  }
  keepOnly(elements) {
    for (const [el, spread] of this.spreads) {
      if (elements.has(el)) continue;
      setLayer(el, false);
      spread.release();
      this.spreads.delete(el);
    }
  }
  spread(el) {
    const spread = this.spreads.get(el) ?? new Spread(el, sticky, this.ignores);
    this.spreads.set(el, spread);
    return spread;
  }
  serverAttr(el, name) {
    const spread = this.spreads.get(el);
    return spread ? spread.serverAttr(name) : el.getAttribute(name);
  }
  /** A part that names another gets an id even at the cost of its node, since the link needs one. */
  ownId({ el, name }) {
    const takesNone = isReplacedForItsId(el) && !/(title|description|label)$/.test(name);
    return this.serverAttr(el, "id") || (takesNone ? "" : null);
  }
  /** Fits Zag's props to the element that the user wrote. */
  adapt({ el, marked, name }, given) {
    const props = { ...asButton(el, given) };
    if (!this.host.options.dir) delete props.dir;
    if (marked === el && name !== "root") props["data-part"] = el.getAttribute("data-part");
    if (name === "root") for (const attr of this.optionAttrs) delete props[attr];
    if (this.serverAttr(el, "aria-label")) delete props["aria-labelledby"];
    if (marked !== el && el.closest(ROOT) !== this.host.el) {
      for (const key in props) if (key.startsWith("data-")) delete props[key];
    }
    return props;
  }
};
function shareState([root, ...parts]) {
  if (!root?.[0].el.matches("[data-component]:is([data-state=open],[data-state=closed])")) return;
  root[1]["data-state"] ??= parts.find(([{ name }]) => name === "content")?.[1]["data-state"];
}
function planLayers(painted2) {
  const layers = [];
  for (const [{ el, name }, props] of painted2) {
    let layer = props.topLayer;
    if ("topLayer" in props) delete props.topLayer;
    if (layer === void 0 && name === "backdrop") layer = !props.hidden;
    if (layer === void 0 && name === "positioner") {
      const content = painted2.find(([part]) => part.name === "content" && el.contains(part.el));
      layer = !!content && !content[1].hidden;
      props["data-state"] ??= content?.[1]["data-state"];
    }
    if (layer == null) continue;
    Object.assign(props, { popover: "manual", hidden: !layer, "phx-click": CLICK_BARRIER });
    if (name === "backdrop") layers.unshift([el, layer]);
    else layers.push([el, layer]);
  }
  return layers;
}

// node_modules/@zag-js/vanilla/dist/chunk-QZ7TP4HQ.mjs
var __defProp3 = Object.defineProperty;
var __defNormalProp3 = (obj, key, value) => key in obj ? __defProp3(obj, key, { enumerable: true, configurable: true, writable: true, value }) : obj[key] = value;
var __publicField3 = (obj, key, value) => __defNormalProp3(obj, typeof key !== "symbol" ? key + "" : key, value);

// node_modules/@zag-js/core/dist/state.mjs
var STATE_DELIMITER = ".";
var ABSOLUTE_PREFIX = "#";
var stateIndexCache = /* @__PURE__ */ new WeakMap();
var stateIdIndexCache = /* @__PURE__ */ new WeakMap();
function joinStatePath(parts) {
  return parts.join(STATE_DELIMITER);
}
function isAbsoluteStatePath(value) {
  return value.includes(STATE_DELIMITER);
}
function isExplicitAbsoluteStatePath(value) {
  return value.startsWith(ABSOLUTE_PREFIX);
}
function isChildTarget(value) {
  return value.startsWith(STATE_DELIMITER);
}
function stripAbsolutePrefix(value) {
  return isExplicitAbsoluteStatePath(value) ? value.slice(ABSOLUTE_PREFIX.length) : value;
}
function appendStatePath(base, segment) {
  return base ? `${base}${STATE_DELIMITER}${segment}` : segment;
}
function buildStateIndex(machine) {
  const index = /* @__PURE__ */ new Map();
  const idIndex = /* @__PURE__ */ new Map();
  const visit = (basePath, state) => {
    index.set(basePath, state);
    const stateId = state.id;
    if (stateId) {
      if (idIndex.has(stateId)) {
        invariant(`[zag-js] Duplicate state id: "${stateId}"`);
      }
      idIndex.set(stateId, basePath);
    }
    const childStates = state.states;
    if (!childStates) return;
    ensure(state.initial, () => `[zag-js] Compound state "${basePath}" has child states but no "initial" property`);
    if (!(state.initial in childStates)) {
      invariant(
        `[zag-js] Compound state "${basePath}" has initial "${String(state.initial)}" which is not a child state`
      );
    }
    for (const [childKey, childState] of Object.entries(childStates)) {
      if (!childState) continue;
      const childPath = appendStatePath(basePath, childKey);
      visit(childPath, childState);
    }
  };
  for (const [topKey, topState] of Object.entries(machine.states)) {
    if (!topState) continue;
    visit(topKey, topState);
  }
  return { index, idIndex };
}
function ensureStateIndex(machine) {
  const cached = stateIndexCache.get(machine);
  if (cached) return cached;
  const { index, idIndex } = buildStateIndex(machine);
  stateIndexCache.set(machine, index);
  stateIdIndexCache.set(machine, idIndex);
  return index;
}
function getStatePathById(machine, stateId) {
  ensureStateIndex(machine);
  return stateIdIndexCache.get(machine)?.get(stateId);
}
function toSegments(value) {
  if (!value) return [];
  return String(value).split(STATE_DELIMITER).filter(Boolean);
}
function getStateChain(machine, state) {
  if (!state) return [];
  const stateIndex = ensureStateIndex(machine);
  const segments = toSegments(state);
  const chain = [];
  const statePath = [];
  for (const segment of segments) {
    statePath.push(segment);
    const path = joinStatePath(statePath);
    const current = stateIndex.get(path);
    if (!current) break;
    chain.push({ path, state: current });
  }
  return chain;
}
function resolveAbsoluteStateValue(machine, value) {
  const stateIndex = ensureStateIndex(machine);
  const segments = toSegments(value);
  if (!segments.length) return value;
  const resolved = [];
  for (const segment of segments) {
    resolved.push(segment);
    const path = joinStatePath(resolved);
    if (!stateIndex.has(path)) return value;
  }
  let resolvedPath = joinStatePath(resolved);
  let current = stateIndex.get(resolvedPath);
  while (current?.initial) {
    const nextPath = `${resolvedPath}${STATE_DELIMITER}${current.initial}`;
    const nextState = stateIndex.get(nextPath);
    if (!nextState) break;
    resolvedPath = nextPath;
    current = nextState;
  }
  return resolvedPath;
}
function hasStatePath(machine, value) {
  const stateIndex = ensureStateIndex(machine);
  return stateIndex.has(value);
}
function resolveStateValue(machine, value, source) {
  const stateValue = String(value);
  if (isExplicitAbsoluteStatePath(stateValue)) {
    const stateId = stripAbsolutePrefix(stateValue);
    const statePath = getStatePathById(machine, stateId);
    ensure(statePath, () => `[zag-js] Unknown state id: "${stateId}"`);
    return resolveAbsoluteStateValue(machine, statePath);
  }
  if (isChildTarget(stateValue) && source) {
    const childPath = appendStatePath(source, stateValue.slice(1));
    return resolveAbsoluteStateValue(machine, childPath);
  }
  if (!isAbsoluteStatePath(stateValue) && source) {
    const sourceSegments = toSegments(source);
    for (let index = sourceSegments.length - 1; index >= 1; index--) {
      const base = sourceSegments.slice(0, index).join(STATE_DELIMITER);
      const candidate = appendStatePath(base, stateValue);
      if (hasStatePath(machine, candidate)) return resolveAbsoluteStateValue(machine, candidate);
    }
    if (hasStatePath(machine, stateValue)) return resolveAbsoluteStateValue(machine, stateValue);
  }
  return resolveAbsoluteStateValue(machine, stateValue);
}
function findTransition(machine, state, eventType) {
  const chain = getStateChain(machine, state);
  for (let index = chain.length - 1; index >= 0; index--) {
    const transitionMap = chain[index]?.state.on;
    const transition = transitionMap?.[eventType];
    if (transition) return { transitions: transition, source: chain[index]?.path };
  }
  const rootTransitionMap = machine.on;
  return { transitions: rootTransitionMap?.[eventType], source: void 0 };
}
function getExitEnterStates(machine, prevState, nextState, reenter) {
  const prevChain = prevState ? getStateChain(machine, prevState) : [];
  const nextChain = getStateChain(machine, nextState);
  let commonIndex = 0;
  while (commonIndex < prevChain.length && commonIndex < nextChain.length && prevChain[commonIndex]?.path === nextChain[commonIndex]?.path) {
    commonIndex += 1;
  }
  let exiting = prevChain.slice(commonIndex).reverse();
  let entering = nextChain.slice(commonIndex);
  const sameLeaf = prevChain[prevChain.length - 1]?.path === nextChain[nextChain.length - 1]?.path;
  if (reenter && sameLeaf) {
    exiting = prevChain.slice().reverse();
    entering = nextChain;
  }
  return { exiting, entering };
}
function matchesState(current, value) {
  if (!current) return false;
  return current === value || current.startsWith(`${value}${STATE_DELIMITER}`);
}
function hasTag(machine, state, tag) {
  return getStateChain(machine, state).some((item) => item.state.tags?.includes(tag));
}

// node_modules/@zag-js/core/dist/types.mjs
var MachineStatus = /* @__PURE__ */ ((MachineStatus2) => {
  MachineStatus2["NotStarted"] = "Not Started";
  MachineStatus2["Started"] = "Started";
  MachineStatus2["Stopped"] = "Stopped";
  return MachineStatus2;
})(MachineStatus || {});
var INIT_STATE = "__init__";

// node_modules/@zag-js/core/dist/scope.mjs
function createScope(props) {
  const getRootNode2 = () => props.getRootNode?.() ?? document;
  const getDoc = () => getDocument(getRootNode2());
  const getWin = () => getDoc().defaultView ?? window;
  const getActiveElementFn = () => getActiveElement(getRootNode2());
  const getById = (id) => getRootNode2().getElementById(id);
  return {
    ...props,
    getRootNode: getRootNode2,
    getDoc,
    getWin,
    getActiveElement: getActiveElementFn,
    isActiveElement,
    getById
  };
}

// node_modules/@zag-js/store/dist/global.mjs
function glob() {
  if (typeof globalThis !== "undefined") return globalThis;
  if (typeof self !== "undefined") return self;
  if (typeof window !== "undefined") return window;
  if (typeof global !== "undefined") return global;
}
function globalRef(key, value) {
  const g = glob();
  if (!g) return value();
  g[key] || (g[key] = value());
  return g[key];
}
var refSet = globalRef("__zag__refSet", () => /* @__PURE__ */ new WeakSet());

// node_modules/@zag-js/store/dist/utils.mjs
var isReactElement2 = (x) => typeof x === "object" && x !== null && "$$typeof" in x && "props" in x;
var isVueElement2 = (x) => typeof x === "object" && x !== null && "__v_isVNode" in x;
var isDOMElement = (x) => typeof x === "object" && x !== null && "nodeType" in x && typeof x.nodeName === "string";
var isElement = (x) => isReactElement2(x) || isVueElement2(x) || isDOMElement(x);
var isObject3 = (x) => x !== null && typeof x === "object";
var canProxy = (x) => isObject3(x) && !refSet.has(x) && (Array.isArray(x) || !(Symbol.iterator in x)) && !isElement(x) && !(x instanceof WeakMap) && !(x instanceof WeakSet) && !(x instanceof Error) && !(x instanceof Number) && !(x instanceof Date) && !(x instanceof String) && !(x instanceof RegExp) && !(x instanceof ArrayBuffer) && !(x instanceof Promise) && !(x instanceof File) && !(x instanceof Blob) && !(x instanceof AbortController);
var isDev = () => false;

// node_modules/proxy-compare/dist/index.js
var GET_ORIGINAL_SYMBOL = /* @__PURE__ */ Symbol();
var getProto = Object.getPrototypeOf;
var objectsToTrack = /* @__PURE__ */ new WeakMap();
var isObjectToTrack = (obj) => obj && (objectsToTrack.has(obj) ? objectsToTrack.get(obj) : getProto(obj) === Object.prototype || getProto(obj) === Array.prototype);
var getUntracked = (obj) => {
  if (isObjectToTrack(obj)) {
    return obj[GET_ORIGINAL_SYMBOL] || null;
  }
  return null;
};
var markToTrack = (obj, mark = true) => {
  objectsToTrack.set(obj, mark);
};

// node_modules/@zag-js/store/dist/proxy.mjs
var proxyStateMap = globalRef("__zag__proxyStateMap", () => /* @__PURE__ */ new WeakMap());
var buildProxyFunction = (objectIs = Object.is, newProxy = (target, handler) => new Proxy(target, handler), snapCache = /* @__PURE__ */ new WeakMap(), createSnapshot = (target, version) => {
  const cache = snapCache.get(target);
  if (cache?.[0] === version) {
    return cache[1];
  }
  const snap = Array.isArray(target) ? [] : Object.create(Object.getPrototypeOf(target));
  markToTrack(snap, true);
  snapCache.set(target, [version, snap]);
  Reflect.ownKeys(target).forEach((key) => {
    const value = Reflect.get(target, key);
    if (refSet.has(value)) {
      markToTrack(value, false);
      snap[key] = value;
    } else if (proxyStateMap.has(value)) {
      snap[key] = snapshot(value);
    } else {
      snap[key] = value;
    }
  });
  return Object.freeze(snap);
}, proxyCache = /* @__PURE__ */ new WeakMap(), versionHolder = [1, 1], proxyFunction2 = (initialObject) => {
  if (!isObject3(initialObject)) {
    throw new Error("object required");
  }
  const found = proxyCache.get(initialObject);
  if (found) {
    return found;
  }
  let version = versionHolder[0];
  const listeners = /* @__PURE__ */ new Set();
  const notifyUpdate = (op, nextVersion = ++versionHolder[0]) => {
    if (version !== nextVersion) {
      version = nextVersion;
      listeners.forEach((listener) => listener(op, nextVersion));
    }
  };
  let checkVersion = versionHolder[1];
  const ensureVersion = (nextCheckVersion = ++versionHolder[1]) => {
    if (checkVersion !== nextCheckVersion && !listeners.size) {
      checkVersion = nextCheckVersion;
      propProxyStates.forEach(([propProxyState]) => {
        const propVersion = propProxyState[1](nextCheckVersion);
        if (propVersion > version) {
          version = propVersion;
        }
      });
    }
    return version;
  };
  const createPropListener = (prop) => (op, nextVersion) => {
    const newOp = [...op];
    newOp[1] = [prop, ...newOp[1]];
    notifyUpdate(newOp, nextVersion);
  };
  const propProxyStates = /* @__PURE__ */ new Map();
  const addPropListener = (prop, propProxyState) => {
    if (isDev() && propProxyStates.has(prop)) {
      throw new Error("prop listener already exists");
    }
    if (listeners.size) {
      const remove2 = propProxyState[3](createPropListener(prop));
      propProxyStates.set(prop, [propProxyState, remove2]);
    } else {
      propProxyStates.set(prop, [propProxyState]);
    }
  };
  const removePropListener = (prop) => {
    const entry = propProxyStates.get(prop);
    if (entry) {
      propProxyStates.delete(prop);
      entry[1]?.();
    }
  };
  const addListener = (listener) => {
    listeners.add(listener);
    if (listeners.size === 1) {
      propProxyStates.forEach(([propProxyState, prevRemove], prop) => {
        if (isDev() && prevRemove) {
          throw new Error("remove already exists");
        }
        const remove2 = propProxyState[3](createPropListener(prop));
        propProxyStates.set(prop, [propProxyState, remove2]);
      });
    }
    const removeListener = () => {
      listeners.delete(listener);
      if (listeners.size === 0) {
        propProxyStates.forEach(([propProxyState, remove2], prop) => {
          if (remove2) {
            remove2();
            propProxyStates.set(prop, [propProxyState]);
          }
        });
      }
    };
    return removeListener;
  };
  const baseObject = Array.isArray(initialObject) ? [] : Object.create(Object.getPrototypeOf(initialObject));
  const handler = {
    deleteProperty(target, prop) {
      const prevValue = Reflect.get(target, prop);
      removePropListener(prop);
      const deleted = Reflect.deleteProperty(target, prop);
      if (deleted) {
        notifyUpdate(["delete", [prop], prevValue]);
      }
      return deleted;
    },
    set(target, prop, value, receiver) {
      const hasPrevValue = Reflect.has(target, prop);
      const prevValue = Reflect.get(target, prop, receiver);
      if (hasPrevValue && (objectIs(prevValue, value) || proxyCache.has(value) && objectIs(prevValue, proxyCache.get(value)))) {
        return true;
      }
      removePropListener(prop);
      if (isObject3(value)) {
        value = getUntracked(value) || value;
      }
      let nextValue = value;
      if (Object.getOwnPropertyDescriptor(target, prop)?.set) {
      } else {
        if (!proxyStateMap.has(value) && canProxy(value)) {
          nextValue = proxy(value);
        }
        const childProxyState = !refSet.has(nextValue) && proxyStateMap.get(nextValue);
        if (childProxyState) {
          addPropListener(prop, childProxyState);
        }
      }
      Reflect.set(target, prop, nextValue, receiver);
      notifyUpdate(["set", [prop], value, prevValue]);
      return true;
    }
  };
  const proxyObject = newProxy(baseObject, handler);
  proxyCache.set(initialObject, proxyObject);
  const proxyState = [baseObject, ensureVersion, createSnapshot, addListener];
  proxyStateMap.set(proxyObject, proxyState);
  Reflect.ownKeys(initialObject).forEach((key) => {
    const desc = Object.getOwnPropertyDescriptor(initialObject, key);
    if (desc.get || desc.set) {
      Object.defineProperty(baseObject, key, desc);
    } else {
      proxyObject[key] = initialObject[key];
    }
  });
  return proxyObject;
}) => [
  // public functions
  proxyFunction2,
  // shared state
  proxyStateMap,
  refSet,
  // internal things
  objectIs,
  newProxy,
  canProxy,
  snapCache,
  createSnapshot,
  proxyCache,
  versionHolder
];
var [proxyFunction] = buildProxyFunction();
function proxy(initialObject = {}) {
  return proxyFunction(initialObject);
}
function subscribe(proxyObject, callback, notifyInSync) {
  const proxyState = proxyStateMap.get(proxyObject);
  if (isDev() && !proxyState) {
    console.warn("Please use proxy object");
  }
  let promise;
  const ops = [];
  const addListener = proxyState[3];
  let isListenerActive = false;
  const listener = (op) => {
    ops.push(op);
    if (notifyInSync) {
      callback(ops.splice(0));
      return;
    }
    if (!promise) {
      promise = Promise.resolve().then(() => {
        promise = void 0;
        if (isListenerActive) {
          callback(ops.splice(0));
        }
      });
    }
  };
  const removeListener = addListener(listener);
  isListenerActive = true;
  return () => {
    isListenerActive = false;
    removeListener();
  };
}
function snapshot(proxyObject) {
  const proxyState = proxyStateMap.get(proxyObject);
  if (isDev() && !proxyState) {
    console.warn("Please use proxy object");
  }
  const [target, ensureVersion, createSnapshot] = proxyState;
  return createSnapshot(target, ensureVersion());
}

// node_modules/@zag-js/vanilla/dist/bindable.mjs
function bindable(props) {
  const initial = props().value ?? props().defaultValue;
  if (props().debug) {
    console.log(`[bindable > ${props().debug}] initial`, initial);
  }
  const eq = props().isEqual ?? Object.is;
  const store = proxy({ value: initial });
  const controlled = () => props().value !== void 0;
  return {
    initial,
    ref: store,
    get() {
      return controlled() ? props().value : store.value;
    },
    set(nextValue) {
      const prev2 = controlled() ? props().value : store.value;
      const next2 = isFunction(nextValue) ? nextValue(prev2) : nextValue;
      if (props().debug) {
        console.log(`[bindable > ${props().debug}] setValue`, { next: next2, prev: prev2 });
      }
      if (!controlled()) store.value = next2;
      if (!eq(next2, prev2)) {
        props().onChange?.(next2, prev2);
      }
    },
    invoke(nextValue, prevValue) {
      props().onChange?.(nextValue, prevValue);
    },
    hash(value) {
      return props().hash?.(value) ?? String(value);
    }
  };
}
bindable.cleanup = (_fn) => {
};
bindable.ref = (defaultValue) => {
  let value = defaultValue;
  return {
    get: () => value,
    set: (next2) => {
      value = next2;
    }
  };
};

// node_modules/@zag-js/vanilla/dist/refs.mjs
function createRefs(refs) {
  const ref2 = { current: refs };
  return {
    get(key) {
      return ref2.current[key];
    },
    set(key, value) {
      ref2.current[key] = value;
    }
  };
}

// node_modules/@zag-js/vanilla/dist/merge-machine-props.mjs
function mergeMachineProps(prev2, next2) {
  if (!isPlainObject(prev2) || !isPlainObject(next2)) {
    return next2 === void 0 ? prev2 : next2;
  }
  const result = { ...prev2 };
  for (const key of Object.keys(next2)) {
    const nextValue = next2[key];
    const prevValue = prev2[key];
    if (nextValue === void 0) {
      continue;
    }
    if (isPlainObject(prevValue) && isPlainObject(nextValue)) {
      result[key] = mergeMachineProps(prevValue, nextValue);
    } else {
      result[key] = nextValue;
    }
  }
  return result;
}

// node_modules/@zag-js/vanilla/dist/machine.mjs
var VanillaMachine = class {
  constructor(machine, userProps = {}) {
    __publicField3(this, "machine", machine);
    __publicField3(this, "scope");
    __publicField3(this, "context");
    __publicField3(this, "prop");
    __publicField3(this, "state");
    __publicField3(this, "refs");
    __publicField3(this, "computed");
    __publicField3(this, "event", { type: "" });
    __publicField3(this, "previousEvent", { type: "" });
    __publicField3(this, "effects", /* @__PURE__ */ new Map());
    __publicField3(this, "transition", null);
    __publicField3(this, "cleanups", []);
    __publicField3(this, "subscriptions", []);
    __publicField3(this, "userPropsRef");
    __publicField3(this, "getEvent", () => ({
      ...this.event,
      current: () => this.event,
      previous: () => this.previousEvent
    }));
    __publicField3(this, "getState", () => ({
      ...this.state,
      matches: (...values) => values.some((value) => matchesState(this.state.get(), value)),
      hasTag: (tag) => hasTag(this.machine, this.state.get(), tag)
    }));
    __publicField3(this, "debug", (...args) => {
      if (this.machine.debug) console.log(...args);
    });
    __publicField3(this, "notify", () => {
      this.publish();
    });
    __publicField3(this, "send", (event) => {
      if (this.status !== MachineStatus.Started) return;
      queueMicrotask(() => {
        if (!event) return;
        this.previousEvent = this.event;
        this.event = event;
        this.debug("send", event);
        let currentState = this.state.get();
        const eventType = event.type;
        const { transitions, source } = findTransition(this.machine, currentState, eventType);
        const transition = this.choose(transitions);
        if (!transition) return;
        this.transition = transition;
        const target = resolveStateValue(this.machine, transition.target ?? currentState, source);
        this.debug("transition", transition);
        const changed = target !== currentState;
        if (changed) {
          this.state.set(target);
        } else if (transition.reenter) {
          this.state.invoke(currentState, currentState);
        } else {
          this.action(transition.actions);
        }
      });
    });
    __publicField3(this, "action", (keys) => {
      const strs = isFunction(keys) ? keys(this.getParams()) : keys;
      if (!strs) return;
      const fns = strs.map((s) => {
        const fn = this.machine.implementations?.actions?.[s];
        if (!fn) warn(`[zag-js] No implementation found for action "${JSON.stringify(s)}"`);
        return fn;
      });
      for (const fn of fns) {
        fn?.(this.getParams());
      }
    });
    __publicField3(this, "guard", (str) => {
      if (isFunction(str)) return str(this.getParams());
      const fn = this.machine.implementations?.guards?.[str];
      if (!fn) warn(`[zag-js] No implementation found for guard "${JSON.stringify(str)}"`);
      return fn?.(this.getParams());
    });
    __publicField3(this, "effect", (keys) => {
      const strs = isFunction(keys) ? keys(this.getParams()) : keys;
      if (!strs) return;
      const fns = strs.map((s) => {
        const fn = this.machine.implementations?.effects?.[s];
        if (!fn) warn(`[zag-js] No implementation found for effect "${JSON.stringify(s)}"`);
        return fn;
      });
      const cleanups = [];
      for (const fn of fns) {
        const cleanup = fn?.(this.getParams());
        if (cleanup) cleanups.push(cleanup);
      }
      return () => cleanups.forEach((fn) => fn?.());
    });
    __publicField3(this, "choose", (transitions) => {
      return toArray(transitions).find((t) => {
        let result = !t.guard;
        if (isString(t.guard)) result = !!this.guard(t.guard);
        else if (isFunction(t.guard)) result = t.guard(this.getParams());
        return result;
      });
    });
    __publicField3(this, "subscribe", (fn) => {
      this.subscriptions.push(fn);
      return () => {
        const index = this.subscriptions.indexOf(fn);
        if (index > -1) this.subscriptions.splice(index, 1);
      };
    });
    __publicField3(this, "status", MachineStatus.NotStarted);
    __publicField3(this, "publish", () => {
      this.callTrackers();
      this.subscriptions.forEach((fn) => fn(this.service));
    });
    __publicField3(this, "trackers", []);
    __publicField3(this, "setupTrackers", () => {
      this.machine.watch?.(this.getParams());
    });
    __publicField3(this, "callTrackers", () => {
      this.trackers.forEach(({ deps, fn }) => {
        const next2 = deps.map((dep) => dep());
        if (!isEqual2(fn.prev, next2)) {
          fn();
          fn.prev = next2;
        }
      });
    });
    __publicField3(this, "getParams", () => ({
      state: this.getState(),
      context: this.context,
      event: this.getEvent(),
      prop: this.prop,
      send: this.send,
      action: this.action,
      guard: this.guard,
      track: (deps, fn) => {
        fn.prev = deps.map((dep) => dep());
        this.trackers.push({ deps, fn });
      },
      refs: this.refs,
      computed: this.computed,
      flush: identity,
      scope: this.scope,
      choose: this.choose
    }));
    this.userPropsRef = { current: userProps };
    const { id, ids, getRootNode: getRootNode2 } = runIfFn(userProps);
    this.scope = createScope({ id, ids, getRootNode: getRootNode2 });
    const prop = (key) => {
      const __props = runIfFn(this.userPropsRef.current);
      const props = machine.props?.({ props: compact(__props), scope: this.scope }) ?? __props;
      return props[key];
    };
    this.prop = prop;
    const context = machine.context?.({
      prop,
      bindable,
      scope: this.scope,
      flush(fn) {
        queueMicrotask(fn);
      },
      getContext() {
        return ctx;
      },
      getComputed() {
        return computed;
      },
      getRefs() {
        return refs;
      },
      getEvent: this.getEvent.bind(this)
    });
    if (context) {
      Object.values(context).forEach((item) => {
        const unsub = subscribe(item.ref, () => this.notify());
        this.cleanups.push(unsub);
      });
    }
    const ctx = {
      get(key) {
        return context?.[key].get();
      },
      set(key, value) {
        context?.[key].set(value);
      },
      initial(key) {
        return context?.[key].initial;
      },
      hash(key) {
        const current = context?.[key].get();
        return context?.[key].hash(current);
      }
    };
    this.context = ctx;
    const computed = (key) => {
      ensure(machine.computed, () => `[zag-js] No computed object found on machine`);
      return machine.computed[key]({
        context: ctx,
        event: this.getEvent(),
        prop,
        refs: this.refs,
        scope: this.scope,
        computed
      });
    };
    this.computed = computed;
    const refs = createRefs(machine.refs?.({ prop, context: ctx }) ?? {});
    this.refs = refs;
    const state = bindable(() => ({
      defaultValue: resolveStateValue(machine, machine.initialState({ prop })),
      onChange: (nextState, prevState) => {
        const { exiting, entering } = getExitEnterStates(this.machine, prevState, nextState, this.transition?.reenter);
        exiting.forEach((item) => {
          const exitEffects = this.effects.get(item.path);
          exitEffects?.();
          this.effects.delete(item.path);
        });
        exiting.forEach((item) => {
          this.action(item.state?.exit);
        });
        this.action(this.transition?.actions);
        entering.forEach((item) => {
          const cleanup = this.effect(item.state?.effects);
          if (cleanup) {
            const existing = this.effects.get(item.path);
            this.effects.set(item.path, existing ? callAll(existing, cleanup) : cleanup);
          }
        });
        if (prevState === INIT_STATE) {
          this.action(machine.entry);
          const cleanup = this.effect(machine.effects);
          if (cleanup) {
            const existing = this.effects.get(INIT_STATE);
            this.effects.set(INIT_STATE, existing ? callAll(existing, cleanup) : cleanup);
          }
        }
        entering.forEach((item) => {
          this.action(item.state?.entry);
        });
      }
    }));
    this.state = state;
    this.cleanups.push(subscribe(this.state.ref, () => this.notify()));
  }
  updateProps(newProps) {
    const prevSource = this.userPropsRef.current;
    this.userPropsRef.current = () => {
      const prev2 = runIfFn(prevSource);
      const next2 = runIfFn(newProps);
      return mergeMachineProps(prev2, next2);
    };
    this.notify();
  }
  start() {
    this.status = MachineStatus.Started;
    this.debug("initializing...");
    this.state.invoke(this.state.initial, INIT_STATE);
    this.setupTrackers();
  }
  stop() {
    this.effects.forEach((fn) => fn?.());
    this.effects.clear();
    this.transition = null;
    this.action(this.machine.exit);
    this.cleanups.forEach((unsub) => unsub());
    this.cleanups = [];
    this.subscriptions = [];
    this.status = MachineStatus.Stopped;
    this.debug("unmounting...");
  }
  get service() {
    return {
      state: this.getState(),
      send: this.send,
      context: this.context,
      prop: this.prop,
      scope: this.scope,
      refs: this.refs,
      computed: this.computed,
      event: this.getEvent(),
      getStatus: () => this.status
    };
  }
};

// assets/js/zag/machine.ts
var MachineProps = class {
};
var RunningMachine = class {
  constructor(machine, props, ids, modal, provenance) {
    this.given = {};
    this.trackers = [];
    const { implementations } = machine;
    const effects = {
      ...implementations?.effects,
      // The core follows resets and fieldsets. Zag would report a reset as the user's change.
      trackFormControl: () => void 0,
      trackFormControlState: () => void 0,
      hideContentBelow: ({ prop }) => prop("modal") ? trackModal(modal) : void 0
    };
    const resolve = (params) => {
      this.resolved ??= machine.props?.(params) ?? params.props;
      return this.resolved;
    };
    const track = (deps, react) => {
      const read = () => deps.map((dep) => dep());
      this.trackers.push({ read, last: read(), react });
    };
    this.setProps(props);
    this.adapter = new VanillaMachine(
      {
        ...machine,
        props: resolve,
        watch: (params) => machine.watch?.({ ...params, track }),
        implementations: { ...implementations, effects }
      },
      () => this.given
    );
    const { send, scope } = this.adapter;
    this.adapter.send = (event) => provenance.carry(() => send(event));
    Object.assign(scope, {
      ids: Object.assign(ids.option, props.ids),
      getById: (id) => ids.find(id)
    });
  }
  get service() {
    return this.adapter.service;
  }
  start(onChange) {
    this.adapter.subscribe(onChange);
    this.adapter.start();
  }
  setProps(props) {
    const set = Object.entries(props).filter(([, value]) => value !== void 0);
    this.given = Object.assign(new MachineProps(), Object.fromEntries(set));
    this.resolved = void 0;
  }
  /** Has the machine act on the props and context that changed. */
  watch() {
    for (const tracker of this.trackers) {
      const now = tracker.read();
      if (isEqual2(tracker.last, now)) continue;
      tracker.react();
      tracker.last = now;
    }
  }
  stop() {
    this.adapter.state.set = () => {
    };
    this.adapter.stop();
  }
};

// assets/js/zag/origin.ts
var firesEvents = (origin) => origin !== "patch";
var changesForm = (origin) => origin === "user" || origin === "command";
var Provenance = class {
  constructor() {
    /** The origin of the work that is running now. Listeners and timers start outside of any. */
    this.current = "user";
    /** The origin of the machine's latest change, which is painted some microtasks after it. */
    this.latest = "user";
  }
  during(origin, work) {
    const outer = this.current;
    this.current = origin;
    try {
      work();
    } finally {
      this.current = outer;
    }
  }
  /**
   * Has the one microtask that `queue` adds run with the current origin. What a machine goes on to
   * do after a patch, such as to load an image or to start a tour, is news to the server, though.
   */
  carry(queue) {
    const origin = this.current === "patch" ? "user" : this.current;
    queueMicrotask(() => {
      this.current = this.latest = origin;
    });
    queue();
    queueMicrotask(() => {
      this.current = "user";
    });
  }
};

// assets/js/zag/consent.ts
function userConsents(root, next2, current) {
  const gesture = currentGesture();
  if (!gesture || gesture.isTyping || !root.contains(gesture.target)) return true;
  const before = new Set(toList(current));
  const brought = new Set(toList(next2).filter((value) => !before.has(value)));
  const askers = [...root.querySelectorAll("[data-confirm]")].filter((el) => {
    const value = el.closest("[data-value]")?.dataset.value;
    const isPart = el.closest(ROOT) === root && el.hasAttribute("data-part");
    const isAt = el.contains(gesture.target) && (value === void 0 || !brought.size);
    return isPart && (isAt || brought.has(value));
  });
  return confirmed(isControl(root) ? [...askers, root] : askers);
}

// assets/js/zag/props.ts
function buildProps(host, definition, owned, context, listener) {
  const { el } = host;
  const props = { ...inheritedProps(el), ...host.options };
  props.readOnly ??= props.readonly;
  if (definition.formValue && el.closest("fieldset:disabled")) props.disabled = true;
  Object.assign(props, definition.props?.(host.options, context));
  const prepend = (name, step) => {
    const then = props[name];
    props[name] = (details, ...rest) => {
      const origin = listener.origin();
      if (!origin) return;
      guard(el, name, () => step(details, origin) === false || then?.(details, ...rest));
    };
  };
  for (const [name, callback] of Object.entries(eventCallbacks(host, definition, context))) {
    prepend(name, (details, origin) => {
      if (origin === "user" && /(ChangeEnd|Commit)$/.test(name) && wasRefused(el)) return false;
      if (firesEvents(origin)) callback(details);
    });
  }
  for (const [key, { callback }] of Object.entries(owned)) {
    delete props[`default${pascal(key)}`];
    prepend(callback ?? `on${pascal(key)}Change`, (details, origin) => {
      const value = typeof details === "object" && details && key in details ? details[key] : details;
      const asks = origin === "user" && key !== "open";
      if (asks && !userConsents(el, value, context.values[key])) return false;
      listener.accept(key, value);
    });
  }
  if (props.onSelect && "value" in owned) {
    prepend(
      "onSelect",
      ({ itemValue, value }, origin) => origin === "user" ? userConsents(el, itemValue ?? value, []) : true
    );
  }
  for (const name of ["onPointerDownOutside", "onFocusOutside", "onInteractOutside"]) {
    prepend(name, (event) => {
      if (!belongsTo(event.detail?.target, context.part("content"))) return;
      event.preventDefault();
      return false;
    });
  }
  return props;
}
function belongsTo(target, content) {
  if (!target || !content) return false;
  return !!target.closest(OVER_MODAL) || teleportedFrom(content).some((el) => el.contains(target));
}
function eventCallbacks(host, definition, context) {
  const listeners = readListeners(host.el);
  const names = [...Object.keys(readMappings(host.el)).map(callbackOf), ...Object.keys(listeners)];
  const callbacks = {};
  for (const callback of names) {
    callbacks[callback] = (details) => {
      const event = eventOf(callback);
      const shape = definition.events?.[event];
      const payload = shape ? shape(details, context) : details;
      if (callback === "onOpenChange") host.emit(details.open ? "opened" : "closed", payload);
      if (payload !== null) host.emit(event, payload);
      const name = `${host.name}:${kebab(callback)}`;
      if (listeners[callback]?.includes("server")) host.send(name, details);
      if (listeners[callback]?.includes("client")) {
        window.dispatchEvent(new CustomEvent(name, { detail: host.payload(details) }));
      }
    };
  }
  return callbacks;
}
function inheritedProps(el) {
  return {
    id: el.id,
    dir: el.matches(":dir(rtl)") ? "rtl" : "ltr",
    locale: el.closest("[lang]")?.getAttribute("lang")?.replace("_", "-") || void 0,
    // Zag closes every later layer with an earlier one. Only those inside it should go.
    onRequestDismiss(event) {
      if (!event.detail.targetLayer?.contains(el)) event.preventDefault();
    }
  };
}

// assets/js/dom/repeat.ts
function repeat(container, entries2) {
  const template = container.querySelector(":scope > template");
  const model = template?.content.firstElementChild;
  if (!template || !model) throw new Error("a repeated part needs a <template> with one element");
  const spare = [...container.children].filter((el) => el.hasAttribute("data-value"));
  const copies = entries2.map(({ value }) => {
    const index = spare.findIndex((el) => el.getAttribute("data-value") === String(value));
    return index < 0 ? document.importNode(model, true) : spare.splice(index, 1)[0];
  });
  for (const el of spare) el.remove();
  let changed = spare.length > 0;
  let previous = template;
  copies.forEach((el, index) => {
    const entry = entries2[index];
    for (const key in entry) {
      if (el.getAttribute(`data-${key}`) === String(entry[key])) continue;
      el.setAttribute(`data-${key}`, String(entry[key]));
      changed = true;
    }
    if (previous.nextElementSibling !== el) {
      previous.after(el);
      changed = true;
    }
    previous = el;
  });
  return changed;
}

// assets/js/zag/view.ts
var getters = /* @__PURE__ */ new Map();
function getterOf(part) {
  if (!getters.has(part)) getters.set(part, `get${pascal(part)}Props`);
  return getters.get(part);
}
var View = class {
  constructor(painter, definition, context) {
    this.painter = painter;
    this.definition = definition;
    this.context = context;
    /** For each item, its definition's `itemKey` as of its last paint. */
    this.itemKeys = /* @__PURE__ */ new Map();
  }
  /** Finds the parts. While there is no API to ask which exist, any name passes. */
  scan(api) {
    const { parts, repeat: repeat2 } = this.definition;
    this.forgetKeys();
    this.painter.scan(
      (name) => !api || getterOf(name) in api || !!(parts?.[name] ?? repeat2?.[name])
    );
  }
  /** Has the next paint take in every item. */
  forgetKeys() {
    this.itemKeys.clear();
  }
  paint(api) {
    while (this.fillRepeats(api)) this.scan(api);
    this.painter.paint(
      (part) => this.isUnchanged(api, part) ? void 0 : this.propsOf(api, part)
    );
  }
  fillRepeats(api) {
    const lists = this.definition.repeat;
    if (!lists) return false;
    const changes = this.painter.parts.map(({ name, el, item }) => {
      const entries2 = el.isConnected && lists[name]?.(api, item, this.context);
      return entries2 && repeat(el, entries2);
    });
    return changes.some(Boolean);
  }
  isUnchanged(api, part) {
    const { itemKey, keyedParts = /^item(?!-group)/ } = this.definition;
    if (!itemKey || !keyedParts.test(part.name)) return false;
    const key = itemKey(api, part.item, this.context);
    const unchanged = this.itemKeys.get(part) === key;
    this.itemKeys.set(part, key);
    return unchanged;
  }
  propsOf(api, { name, item }) {
    const custom = this.definition.parts?.[name];
    if (custom) return custom(api, item, this.context);
    const { el: _el, ...plain } = item;
    return api[getterOf(name)]?.(this.definition.item?.(item, this.context) ?? plain) ?? {};
  }
};

// assets/js/zag/instance.ts
var normalize = createNormalizer((props) => props);
var HANDED_ON = ["highlightedValue", "triggerValue"];
var Instance = class {
  constructor(host, definition, ownership, control) {
    this.host = host;
    this.definition = definition;
    this.ownership = ownership;
    this.control = control;
    this.api = {};
    this.state = {};
    this.provenance = new Provenance();
    this.props = {};
    /** What the running machine was built on. */
    this.basis = [];
  }
  get el() {
    return this.host.el;
  }
  get options() {
    return this.host.options;
  }
  get values() {
    return this.ownership.current;
  }
  get service() {
    return this.machine.service;
  }
  get origin() {
    return this.provenance.current;
  }
  get isRunning() {
    return !!this.machine;
  }
  /** The painter, if anything has been painted. */
  get painter() {
    return this.viewOnce?.painter;
  }
  part(name) {
    return this.painter?.parts.find((part) => part.name === name)?.el;
  }
  items(name = "item") {
    return this.painter?.parts.filter((part) => part.name === name).map((part) => part.item) ?? [];
  }
  given(key) {
    return this.ownership.given(key);
  }
  isMapped(event, source) {
    return this.host.isMapped(event, source);
  }
  emit(event, details, source) {
    return firesEvents(this.origin) ? this.host.emit(event, details, source) : void 0;
  }
  announce() {
    if (changesForm(this.origin)) settle().then(() => this.control?.announce());
  }
  patch(href) {
    const { host } = this;
    if (host.isEarly) host.afterJoin(() => this.patch(href));
    else if (isConnected(this.el)) host.hook?.js().patch(href, { replace: false });
  }
  submit() {
    if (!firesEvents(this.origin) || wasRefused(this.el)) return;
    settle().then(() => {
      const form = this.control?.field.form;
      if (form) submitFrom(this.el, form);
    });
  }
  repaint() {
    if (!this.machine) return;
    this.props = this.buildProps();
    this.pushProps();
    this.react();
  }
  update(values = {}) {
    for (const key in values) this.ownership.set(key, values[key]);
    if (!painted.has(this.host)) return;
    this.narrow();
    this.control?.field.scan();
    this.view.scan(this.machine && this.api);
    this.props = this.buildProps();
    const restartOn = this.definition.restartOn ?? [];
    const basis = [
      this.part("content"),
      ...restartOn.map((key) => JSON.stringify(this.props[key]))
    ];
    const isSame = this.machine && basis.every((entry, index) => entry === this.basis[index]);
    this.basis = basis;
    if (isSame) {
      this.pushProps();
      this.react();
    } else {
      this.start();
    }
  }
  /** Writes the few props that a sleeping component needs. */
  paintAsleep() {
    if (this.definition.asleep) this.view.painter.paintAsleep(this.definition.asleep(this));
  }
  /** A machine that starts under the focus has missed the event that brought it there. */
  replayFocus() {
    const focused = this.painter?.parts.find(({ el }) => el === document.activeElement);
    focused?.el.dispatchEvent(new FocusEvent("focusin"));
  }
  stop(keepsPaint = false) {
    this.machine?.stop();
    this.machine = void 0;
    this.api = {};
    this.props = {};
    if (keepsPaint) {
      this.painter?.mute();
    } else {
      this.painter?.release();
      this.viewOnce = void 0;
    }
  }
  get view() {
    const afterExit = () => {
      this.view.forgetKeys();
      this.paint();
    };
    this.viewOnce ??= new View(new Painter(this.host, afterExit, isForeign), this.definition, this);
    return this.viewOnce;
  }
  start() {
    const { definition, provenance } = this;
    const restarted = !!this.machine;
    this.machine?.stop();
    for (const key of HANDED_ON) {
      if (this.api[key] != null) this.props[`default${pascal(key)}`] = this.api[key];
    }
    const props = { ...this.props, ...this.values };
    const { ids } = this.view.painter;
    this.machine = new RunningMachine(definition.machine, props, ids, this.modal, provenance);
    this.api = definition.connect(this.service, normalize);
    this.view.scan(this.api);
    this.paint();
    this.machine.start(
      () => provenance.during(provenance.latest, () => {
        this.machine?.watch();
        this.paint();
      })
    );
    if (restarted) this.replayFocus();
  }
  get modal() {
    const content = () => this.part("content");
    const guests = () => {
      const portals = teleportedFrom(content());
      const found = portals.flatMap((el) => [...el.children]);
      const { above } = this.options;
      if (above)
        guard(
          this.el,
          "the selector in `above`",
          () => found.push(...document.querySelectorAll(above))
        );
      return found;
    };
    return { content, guests };
  }
  buildProps() {
    return buildProps(this.host, this.definition, this.ownership.owned, this, {
      origin: () => this.machine && this.origin,
      accept: (key, value) => this.accept(key, value)
    });
  }
  narrow() {
    const { ownership, el } = this;
    ownership.narrow(el, this.options);
    if (ownership.offers) hideWithdrawn(el, ownership.offers.withdrawn);
  }
  paintUnlisted() {
    const remove2 = (value) => this.api.setValue(toList(this.values.value).filter((other) => other !== value));
    const isList = Array.isArray(this.control?.field.value);
    this.control?.lines.paint(this.ownership.unshown, this.options, isList ? remove2 : void 0);
  }
  pushProps() {
    this.machine?.setProps({ ...this.props, ...this.values });
  }
  /** The machine is always controlled, by us: a change that it asks for is granted at once. */
  accept(key, value) {
    const { provenance, origin, ownership } = this;
    if (origin === "user" && key === "value")
      ownership.offers?.pick(toList(value), toList(this.values.value), this.el);
    ownership.set(key, value);
    ownership.narrow(this.el, this.options);
    this.pushProps();
    if (origin !== "patch") provenance.latest = origin;
    queueMicrotask(
      () => provenance.during(origin === "patch" ? "user" : origin, () => this.react())
    );
  }
  /** Paints first, since a machine finds its parts by attributes that a patch may have wiped. */
  react() {
    this.paint();
    this.machine?.watch();
  }
  paint() {
    if (!this.machine) return;
    guard(this.el, "painting", () => {
      this.api = this.definition.connect(this.service, normalize);
      this.view.paint(this.api);
      this.definition.painted?.(this.api, this);
      this.control?.write(this.formValue(), changesForm(this.origin));
      this.paintUnlisted();
    });
  }
  formValue() {
    const value = this.definition.formValue?.(this.api, this);
    const raw = this.ownership.unedited("value");
    if (value === void 0 || raw == null) return value;
    return Array.isArray(value) ? toList(raw) : toList(raw)[0] ?? "";
  }
};

// assets/js/zag/warm-up.ts
var DELAY_MS = 250;
var warmed = /* @__PURE__ */ new Set();
function warmUp(host) {
  if (warmed.has(host.name) || !host.el.hasAttribute("data-sleep")) return;
  warmed.add(host.name);
  const wake = () => host.wake(new Event("pointerover"));
  const soon = () => setTimeout(() => whenIdle(wake), DELAY_MS);
  if (host.isEarly) host.afterJoin(soon);
  else soon();
}

// assets/js/zag/engine.ts
var SHARES_A_TRIGGER = "[data-part$=trigger] *, :has([data-part$=trigger] [data-component])";
var isPassing = (cause) => /^(pointerover|focusin)$/.test(cause?.type ?? "") || cause?.key === "Tab";
var Engine = class {
  constructor(host, definition, owned) {
    this.host = host;
    this.definition = definition;
    /** The values that it woke with, and whether more than a pointer or the focus has passed since. */
    this.sinceWaking = { signature: "", isUsed: false };
    this.ownership = new Ownership(owned, host.options);
    this.control = definition.formValue && new Control(host, this.ownership);
    this.instance = new Instance(host, definition, this.ownership, this.control);
  }
  get form() {
    return this.control?.field.form;
  }
  get hasPanels() {
    return !!this.definition.reveal;
  }
  wantsEscape() {
    const { definition, instance } = this;
    return instance.isRunning && !!definition.wantsEscape?.(instance.api, instance);
  }
  mount() {
    const { host, instance, control } = this;
    control?.field.scan();
    const entered2 = control ? textEnteredIn(host.el) : [];
    const autofocuses = control && (host.options.autofocus ?? host.options.autoFocus);
    this.restored();
    if (entered2.length || autofocuses || this.hasWork()) host.wake();
    else if (!instance.isRunning) instance.paintAsleep();
    if (autofocuses) focusControl(host.el);
    replayText(entered2);
    if (control) adoptLabel(host.el);
    if ("open" in this.ownership.owned) warmUp(host);
  }
  refresh() {
    const { host, instance, control } = this;
    if (this.ownership.weigh(host.options)) this.definition.replaced?.(instance);
    if (host.state.activity === "asleep") {
      control?.field.scan();
      if (this.hasWork()) host.wake();
      else instance.paintAsleep();
    } else {
      this.followPatch();
    }
    if (control) adoptLabel(host.el);
  }
  wake(cause, from) {
    if (from === "asleep")
      this.sinceWaking = { signature: cause ? this.signature : "", isUsed: false };
    this.sinceWaking.isUsed ||= !isPassing(cause);
    if (from !== "awake") this.start(cause);
  }
  /** With the values that it woke with, it sleeps. With others, the markup would not show them. */
  rest() {
    const { host, ownership, instance, sinceWaking } = this;
    const { el } = host;
    if (!instance.isRunning) return false;
    const isAt = el.contains(document.activeElement) || isHovered(el);
    const isOpen = instance.values.open || el.matches(":has(:popover-open)");
    if (isAt || isOpen || !host.hook || ownership.isWaiting) return true;
    const isAsItWoke = this.signature === sinceWaking.signature && !this.hasWork() && !el.matches(SHARES_A_TRIGGER);
    const mayRest = runIfFn(this.definition.restsAfterUse, instance.api, instance);
    if (!mayRest && (sinceWaking.isUsed || !isAsItWoke)) return false;
    this.stop(!isAsItWoke);
    host.go(isAsItWoke ? "sleep" : "pause");
    if (isAsItWoke) {
      this.control?.field.forget();
      instance.paintAsleep();
    }
    flushChanges();
    return false;
  }
  command({ name, params, fromServer }) {
    const action = actionFor(String(name), this.definition, this.instance, this.ownership);
    this.instance.provenance.during(fromServer ? "server" : "command", () => action?.(params));
    return !!action;
  }
  reveal(target) {
    const { definition, instance } = this;
    if (!definition.reveal) return;
    this.host.wake();
    instance.provenance.during(
      "command",
      () => definition.reveal?.(instance.api, target, instance)
    );
  }
  pushed(ack, what) {
    const wins = what === "submit" || !!this.host.options.controlled;
    if (what !== "event") this.ownership.unsent = false;
    this.ownership.push(
      ack,
      this.control?.field.value,
      wins,
      () => this.host.run("updating", () => this.followReply())
    );
  }
  reset() {
    this.ownership.reset(this.host.options);
    this.definition.replaced?.(this.instance);
    this.followPatch();
  }
  restored() {
    if (!this.control?.field.hasDrifted()) return;
    const adopted = this.adoptField();
    if (this.instance.isRunning) this.followPatch();
    else this.host.wake();
    if (adopted && this.host.isEarly) this.control.announce();
  }
  disconnected() {
    this.ownership.disconnect(!this.control?.field.changeTarget?.matches(":disabled"));
  }
  dropStrays() {
    this.instance.painter?.dropStrays();
  }
  beforeRejoin() {
    this.instance.painter?.dropIds();
  }
  reconnected() {
    this.ownership.reconnect(this.host.options, painted.has(this.host));
    this.refresh();
    this.definition.reconnected?.(this.instance);
  }
  destroy() {
    this.stop();
  }
  start(cause) {
    const { control, instance } = this;
    if (cause?.type === "input" && cause.target.matches("[hidden]")) this.adoptField();
    control?.listen();
    this.followPatch();
    this.cleanUp = this.definition.setup?.(instance);
    if (cause?.type !== "focusin") instance.replayFocus();
  }
  stop(keepsPaint = false) {
    this.cleanUp?.();
    this.cleanUp = void 0;
    this.instance.stop(keepsPaint);
    this.control?.destroy();
  }
  get signature() {
    const { current } = this.ownership;
    return JSON.stringify([current, Object.keys(current).map((key) => this.host.options[key])]);
  }
  /** Whether the server's markup, with the definition's `asleep` props, is not enough. */
  hasWork() {
    const { host, instance } = this;
    return !!(this.ownership.narrow(host.el, host.options) || !host.el.matches("[data-sleep]:not([data-sleep=later])") || instance.values.open || this.definition.eager?.(instance));
  }
  /** The reply's patch came while the server's values still had to wait. */
  followReply() {
    const { ownership, host } = this;
    const before = ownership.given("value");
    const won = ownership.weigh(host.options);
    if (won) this.definition.replaced?.(this.instance);
    if (won || before !== ownership.given("value")) host.refresh();
  }
  followPatch() {
    if (this.host.state.activity === "paused") this.host.wake();
    else this.instance.provenance.during("patch", () => this.instance.update());
  }
  /** Takes as its value what the inputs hold, so that the control shows what it would submit. */
  adoptField() {
    const { ownership, host } = this;
    const key = Object.keys(ownership.owned).find((name) => name !== "open");
    if (!key || !this.control?.field.hasDrifted() || isRestoredLiveView(host.el)) return false;
    ownership.restore(key, this.control.field.read(), host.options);
    return true;
  }
};

// assets/js/zag/define.ts
function defineComponent(typed) {
  const definition = { restsAfterUse: typed.dozes, ...typed };
  const { owns = {} } = definition;
  const owned = Array.isArray(owns) ? Object.fromEntries(owns.map((key) => [key, {}])) : owns;
  const factory = {
    runsEarly: true,
    create: (host) => new Engine(host, definition, owned)
  };
  entries.set(definition.name, factory);
  return factory;
}

// assets/js/runtime/early.ts
var entered = /* @__PURE__ */ new Map();
var clicked = /* @__PURE__ */ new WeakSet();
function startEarly(roots) {
  const fresh = roots.filter((el) => !hosts.has(el));
  if (!fresh.length) return;
  listenToPage();
  afterEachPatch(afterPatch);
  window.addEventListener("click", keepClick);
  window.addEventListener("input", keepInput);
  for (const el of fresh) {
    beforeFirstJoin(el, beforeJoin);
    startHost(new Host(el));
  }
  flushChanges();
}
function beforeJoin() {
  for (const input of entered.keys()) {
    entered.set(input, { value: input.value, checked: input.checked });
  }
  for (const host of joining) host.behaviour?.beforeRejoin?.();
  queueMicrotask(() => {
    for (const host of joining) host.refresh();
  });
}
function afterPatch() {
  for (const host of joining) if (!host.el.isConnected) host.destroy();
}
function keepClick({ target }) {
  const source = target.closest?.("[phx-click]");
  const host = hostOf(source);
  if (!source || !host?.isEarly || clicked.has(source)) return;
  const binding = source.getAttribute("phx-click");
  const pushes = toOps(binding).filter(([kind]) => kind === "push");
  if (!binding || !pushes.length) return;
  clicked.add(source);
  settle().then(
    () => host.afterJoin(() => {
      if (source.getAttribute("phx-click") === binding) exec(source, pushes);
    })
  );
}
function keepInput({ target }) {
  const input = target;
  const host = hostOf(input);
  if (!host?.isEarly || entered.has(input) || !(isTextField(input) || isBox(input))) return;
  if (input.matches("[data-field],[data-part]:not([name]),select[multiple]")) return;
  entered.set(input, { value: input.value, checked: input.checked });
  host.afterJoin(() => {
    for (const [el, state] of entered) {
      if (el.matches("[type=checkbox],[type=radio]")) el.checked = state.checked;
      else if (el.value !== state.value) el.value = state.value;
    }
    entered.delete(input);
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

// assets/js/api.ts
withFirstRoots(startEarly);

export {
  Ownership,
  caughtUp,
  beforeEachPatch,
  beforeReply,
  __publicField,
  __privateGet,
  __privateAdd,
  toArray,
  fromLength,
  first,
  last,
  add,
  remove,
  removeAt,
  uniq,
  diff,
  addOrRemove,
  nextIndex,
  next,
  prevIndex,
  prev,
  chunk,
  flatArray,
  partition,
  isEqual2 as isEqual,
  isArray,
  isBoolean,
  isObject,
  isString,
  isFunction,
  isNull,
  hasProp,
  cast,
  noop,
  callAll,
  uuid,
  match,
  tryCatch,
  throttle,
  hash,
  compact,
  pick,
  mergeWithDefault,
  warn,
  invariant,
  ensure,
  ensureProps,
  Painter,
  ensureStateIndex,
  clamp,
  pipe,
  noop2,
  MAX_Z_INDEX,
  dataAttr,
  ariaAttr,
  getByOwnerId,
  isOwnedBy,
  isHTMLElement,
  isShadowRoot,
  isInputElement,
  isAnchorElement,
  isActiveElement,
  isEditableElement,
  contains,
  getDocument,
  getWindow,
  getActiveElement,
  getComputedStyle2 as getComputedStyle,
  isControlledElement,
  isTouchDevice,
  isIos,
  isApple,
  isMac,
  isSafari,
  isFirefox,
  getBeforeInputValue,
  getEventTarget,
  isOpeningInNewTab,
  isDownloadingEvent,
  isComposingEvent,
  isCtrlOrMetaKey,
  isPrintableKey,
  isVirtualClick,
  isLeftClick,
  isContextMenuEvent,
  isModifierKey,
  getEventKey,
  getNativeEvent,
  getEventStep,
  getEventStepValue,
  getEventPoint,
  addDomEvent,
  isSelfTarget,
  setElementValue,
  setElementChecked,
  dispatchInputValueEvent,
  dispatchInputCheckedEvent,
  isInternalChangeEvent,
  markAsInternalChangeEvent,
  getFocusables,
  isFocusable,
  getTabbables,
  isTabbable,
  getTabbableEdges,
  getInitialFocus,
  isValidTabEvent,
  AnimationFrame,
  raf,
  nextTick,
  queueBeforeEvent,
  observeAttributes,
  observeChildren,
  getNearestOverflowAncestor,
  getOverflowAncestors,
  isOverflowElement,
  queryAll,
  query,
  itemById,
  indexOfId,
  nextById,
  prevById,
  scrollIntoView,
  setAttribute,
  setStyle,
  setStyleProperty,
  getByTypeahead,
  visuallyHiddenStyle,
  waitForElement,
  whenNode,
  trackFormControl,
  defineComponent
};
