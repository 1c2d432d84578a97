/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  Ownership,
  Painter,
  beforeEachPatch,
  beforeReply,
  caughtUp,
  defineComponent
} from "./chunks/W5DVWDNV.js";
import {
  register
} from "./chunks/34PA5XCR.js";
import {
  extras
} from "./chunks/L6BAMKZ4.js";
import "./chunks/T7UVKEHV.js";
import {
  Host,
  SaladUIHook,
  afterEachPatch,
  eventKey,
  focusWithin,
  hostOf,
  isConnected,
  lastReply,
  markReturnFocus,
  queryOwn,
  readJson,
  readMappings,
  toList,
  toOps,
  topLayer,
  trackModal,
  viewOf
} from "./chunks/HHI2YXSO.js";
import {
  ROOT,
  isTextField
} from "./chunks/OUZJWM33.js";
import "./chunks/XBMUADJX.js";
import {
  report
} from "./chunks/XFDZKFRB.js";

// assets/js/subclass/config.ts
var hasTransition = ({ stateMachine }, event) => Object.values(stateMachine).some((state) => Object.hasOwn(state?.transitions ?? {}, event));
function mistakesIn(config, component, ownsState) {
  const { stateMachine, events = {}, hiddenConfig = {}, ariaConfig = {} } = config;
  const mistakes = [];
  const checkState = (where, name, any) => {
    if (typeof name === "string" && name !== any && !(name in stateMachine))
      mistakes.push(`${where} names the unknown state "${name}"`);
  };
  const checkMethod = (where, name) => {
    if (typeof name === "string" && typeof component[name] !== "function")
      mistakes.push(`${where} names the missing method "${name}"`);
  };
  checkState("initialState", component.state);
  for (const [name, state] of Object.entries(stateMachine)) {
    const where = `stateMachine.${name}`;
    for (const handler of [state?.enter, state?.exit]) checkMethod(where, handler);
    for (const target of Object.values(state?.transitions ?? {})) checkState(where, target);
  }
  for (const [name, { keyMap, mouseMap = {} } = {}] of Object.entries(events)) {
    checkState("events", name, "_all");
    for (const map of [keyMap, ...Object.values(mouseMap)]) {
      for (const handler of Object.values(map ?? {})) {
        if (!hasTransition(config, handler)) checkMethod(`events.${name}`, handler);
      }
    }
  }
  for (const name in hiddenConfig) checkState("hiddenConfig", name);
  for (const part in ariaConfig) {
    if (ownsState(part)) continue;
    for (const name in ariaConfig[part]) checkState(`ariaConfig.${part}`, name, "all");
  }
  return mistakes;
}

// assets/js/subclass/config-view.ts
var isItem = (name) => /^item|-item$/.test(name);
var nameOf = ({ el, name }) => name === "root" && !el.matches(ROOT) ? el.dataset.part ?? name : name;
var ConfigView = class {
  constructor(host, component) {
    this.host = host;
    this.component = component;
    this.hidden = {};
    this.ids = /* @__PURE__ */ new Map();
    /** The parts that keep a `data-state` of their own, such as a selected item. */
    this.stateful = /* @__PURE__ */ new WeakSet();
    this.painting = false;
    this.painter = new Painter(host, () => this.paint());
  }
  /** Finds the parts, and tells whether they are other elements than before. */
  scan() {
    const before = this.painter.parts;
    const root = this.host.el.closest(ROOT) ?? this.host.el;
    const has = (name) => queryOwn(root, `[data-part="${name}"]`).length > 0;
    this.painter.scan((name) => !name.startsWith("item-") || has(name), this.movedOut());
    const { parts } = this.painter;
    return parts.length !== before.length || parts.some(({ el }, i) => el !== before[i]?.el);
  }
  /** Starts to follow the config, and lists its mistakes. */
  start(config) {
    this.config = config;
    const owners = this.painter.parts.filter((part) => this.ownsState(part));
    const ownsState = (name) => isItem(name) || owners.some((it) => it.name === name);
    return mistakesIn(config, this.component, ownsState);
  }
  idOf(el, name) {
    if (!el.id && !this.ids.has(el)) {
      this.ids.set(el, `${this.host.el.id}-${name}`);
      if (!this.painting) this.paint();
    }
    return el.id || this.ids.get(el);
  }
  paint() {
    if (!this.config) return;
    const known = this.ids.size;
    this.painting = true;
    try {
      this.painter.paint((part) => this.propsOf(part));
    } finally {
      this.painting = false;
    }
    if (this.ids.size > known) this.paint();
  }
  /**
   * The parts that the subclass has moved out of every root, as to the body. A patch renders such a
   * part anew where it was, and that copy goes.
   */
  movedOut() {
    const { parts } = this.painter;
    const moved = parts.filter(({ el }) => el.isConnected && !el.closest(ROOT));
    if (!this.host.el.matches(ROOT)) return [];
    for (const { marked } of moved) {
      for (const el of queryOwn(this.host.el, `[data-part="${marked.dataset.part}"]`)) {
        const isCopy = el.dataset.value === marked.dataset.value;
        if (isCopy && !parts.some((part) => part.marked === el)) el.remove();
      }
    }
    return moved;
  }
  ownsState({ el, name }) {
    const { state } = el.dataset;
    if (name === "root") return false;
    if (state && !(state in this.config.stateMachine)) this.stateful.add(el);
    return isItem(name) || this.stateful.has(el);
  }
  propsOf(part) {
    const { el } = part;
    const name = nameOf(part);
    const { state } = this.component;
    const { ariaConfig, events = {} } = this.config;
    const props = { id: this.ids.get(el), topLayer: null };
    if (!this.ownsState(part)) props["data-state"] = state;
    if (this.hidden[name] !== void 0) props.hidden = this.hidden[name];
    const aria = ariaConfig?.[name] ?? {};
    const own = props["data-state"] ?? el.dataset.state;
    for (const [key, value] of Object.entries({ ...aria.all, ...aria[state], ...aria[own] })) {
      const attr = /^(role$|tabindex$|aria-)/.test(key) ? key : `aria-${key}`;
      props[attr === "tabindex" ? "tabIndex" : attr] = typeof value === "function" ? value.call(this.component, el) : value;
    }
    const listener = (event) => this.dispatch(part, event);
    for (const { mouseMap, keyMap } of Object.values(events)) {
      if (keyMap) props.onKeyDown = listener;
      for (const type in mouseMap?.[name]) {
        const key = { click: "Click", keydown: "KeyDown" }[type] ?? type.toUpperCase();
        props[`on${key}`] = listener;
      }
    }
    if (props.onClick && name.endsWith("trigger") && !el.matches("a,button,input")) {
      props.type = "button";
    }
    return props;
  }
  /** An event that has changed the state does not go on to the handlers of the new state. */
  dispatch(part, event) {
    const name = nameOf(part);
    const { component } = this;
    const { state } = component;
    if (component.disabled || event === this.consumed) return;
    const { key } = event;
    const isKey = event.type === "keydown";
    if (isKey && event.defaultPrevented) return;
    const events = this.config?.events ?? {};
    for (const { mouseMap, keyMap, keyEventTarget = "root" } of [state, "_all"].map(
      (key2) => events[key2] ?? {}
    )) {
      const forKey = isKey && [name, part.name].includes(keyEventTarget) ? keyMap?.[key] : void 0;
      if (forKey && component.config.preventDefaultKeys.includes(key)) event.preventDefault();
      for (const handler of [mouseMap?.[name]?.[event.type], forKey]) this.run(handler, event);
    }
    if (component.state === state) return;
    this.consumed = event;
    if (isKey && key !== "Tab") event.preventDefault();
  }
  run(handler, event) {
    const { component } = this;
    const method = typeof handler === "string" ? component[handler] : handler;
    if (typeof method === "function") method.call(component, event);
    else if (handler) {
      component.transition(handler, { originalEvent: event, target: event.target });
    }
  }
};

// assets/js/subclass/component.ts
var children = /* @__PURE__ */ new WeakMap();
var Component = class {
  constructor(el, settings = {}) {
    this.el = el;
    /** `data-options` and `data-event-mappings`, as of the latest patch. */
    this.options = {};
    this.eventMappings = {};
    this.disabled = false;
    this.destroyed = false;
    this.previousState = null;
    this.allParts = [];
    /** The keys whose default action a `keyMap` entry prevents even if the state stays. */
    this.config = { preventDefaultKeys: [] };
    const { initialState, ignoreItems = true } = settings;
    const root = hostOf(el);
    this.#host = root?.el === el ? root : new Host(el, root?.hook);
    if (root && root !== this.#host) children.get(root)?.add(this);
    this.#view = new ConfigView(this.#host, this);
    this.#ignoreItems = ignoreItems;
    this.hook = this.#host.hook;
    this.#read();
    this.#config = this.getComponentConfig?.();
    const states = Object.keys(this.#config?.stateMachine ?? {});
    if (!states.length) throw new Error("getComponentConfig() must return a stateMachine");
    const known = [initialState, el.dataset.state].find((name) => states.includes(name));
    this.state = known ?? initialState ?? (states.includes("idle") ? "idle" : states[0]);
  }
  // Truly private, so that a subclass may give its own fields any other name.
  #host;
  #view;
  #config;
  #ignoreItems;
  /** Called by the core. */
  static create(host) {
    const Subclass = this;
    const family = /* @__PURE__ */ new Set();
    children.set(host, family);
    const component = new Subclass(host.el, host.hook);
    const view = component.#view;
    let rebuilt = false;
    component.setupEvents();
    component.afterMount();
    return {
      refresh() {
        if (!component.hook) Object.assign(component, { hook: host.hook });
        host.wake();
        const isEcho = !component.#read() && rebuilt;
        if (!isEcho) component.updateUI();
        rebuilt = !isEcho && component.#read();
        if (rebuilt || isEcho) view.paint();
        for (const child of family) {
          if (child.el.isConnected && !child.destroyed) child.#follow(host);
          else if (family.delete(child)) child.destroy();
        }
      },
      command: ({ name, params }) => component.handleCommand(name, params) !== false,
      beforeRejoin() {
        for (const member of [component, ...family]) member.#view.painter.dropIds();
      },
      destroy() {
        for (const member of [component, ...family]) member.destroy();
      }
    };
  }
  /** The machine's `state`, `previousState` and `transition`, which are the component's own. */
  get stateMachine() {
    return this;
  }
  /** Sends an event to the machine, and tells whether the current state took it. */
  transition(event, params = {}) {
    const states = this.#config.stateMachine;
    const from = this.state;
    const transitions = states[from]?.transitions ?? {};
    const target = Object.hasOwn(transitions, event) && transitions[event];
    const to = typeof target === "function" ? target.call(this, params) : target;
    if (!to || this.destroyed) return false;
    if (!states[to]) throw new Error(`"${event}" leads to the unknown state "${to}"`);
    this.#call(states[from]?.exit, params);
    this.previousState = from;
    this.state = to;
    this.updatePartsVisibility();
    this.updateUI();
    this.onStateChanged(from, to, params);
    this.#call(states[to].enter, params);
    return true;
  }
  trigger(event, params) {
    return this.transition(event, params);
  }
  /** Takes a command as an event of the machine. Return `false` for one that is unknown. */
  handleCommand(command, params = {}) {
    if (hasTransition(this.#config, command)) this.transition(command, params);
    else if (command === "focus") focusWithin(this.el);
    else return false;
    return true;
  }
  /** Runs the handler that `contextEl`, or else the root, maps to the event, if there is one. */
  pushEvent(clientEvent, payload = {}, contextEl) {
    this.#host.emit(eventKey(clientEvent), payload, contextEl);
  }
  getPart(name) {
    return this.getAllParts(name)[0];
  }
  getAllParts(name) {
    return this.#parts().flatMap(
      (part) => [part.name, nameOf(part)].includes(name) ? [part.el] : []
    );
  }
  /** The part's id. One that has none is given `<root id>-<part>`. */
  getPartId(name) {
    const el = this.getPart(name);
    return el && this.#view.idOf(el, name);
  }
  /** Writes `data-state` and ARIA. It runs after every transition and every patch. */
  updateUI() {
    this.#view.paint();
  }
  updatePartsVisibility() {
    Object.assign(this.#view.hidden, this.#config.hiddenConfig?.[this.state]);
    this.#view.paint();
  }
  setupEvents() {
    if (this.#view.config) return;
    const mistakes = this.#view.start(this.#config);
    if (mistakes.length) report(this.el, `in getComponentConfig(), ${mistakes.join("; ")}.`);
    this.updatePartsVisibility();
    this.setupComponentEvents();
  }
  destroy() {
    if (this.destroyed) return;
    try {
      this.beforeDestroy();
      this.teardownComponentEvents();
    } finally {
      this.destroyed = true;
      this.#view.config = void 0;
      this.#view.painter.release();
    }
  }
  setupComponentEvents() {
  }
  afterMount() {
  }
  onStateChanged(_previous, _next, _params) {
  }
  beforeDestroy() {
  }
  teardownComponentEvents() {
  }
  /** A child has no hook, so its root's component tells it of each patch. */
  #follow({ hook }) {
    this.#host.join(hook);
    if (!this.hook) Object.assign(this, { hook });
    this.#read();
    if (this.#view.config) this.updateUI();
    else this.setupEvents();
  }
  #parts() {
    return this.#view.painter.parts.filter(({ name }) => !(this.#ignoreItems && isItem(name)));
  }
  /** Reads the markup again, and tells whether the parts are other elements than before. */
  #read() {
    const changed = !this.destroyed && this.#view.scan();
    this.options = { ...readJson(this.el, "data-options", {}), ...this.#host.options };
    this.eventMappings = readMappings(this.el);
    this.disabled = this.options.disabled === true;
    this.allParts = this.#parts().map(({ el }) => el);
    return changed;
  }
  #call(handler, params) {
    const method = typeof handler === "string" ? this[handler] : handler;
    method?.call(this, params);
  }
};

// assets/js/index.ts
var index_default = { Component, defineComponent, register, SaladUIHook };
export {
  Component,
  Ownership,
  SaladUIHook,
  afterEachPatch,
  beforeEachPatch,
  beforeReply,
  caughtUp,
  index_default as default,
  defineComponent,
  extras,
  isConnected,
  isTextField,
  lastReply,
  markReturnFocus,
  queryOwn,
  register,
  toList,
  toOps,
  topLayer,
  trackModal,
  viewOf
};
