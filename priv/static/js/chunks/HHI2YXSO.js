/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  OVERLAY,
  ROOT,
  byId,
  isBox,
  isTextField,
  isTextInput,
  rootsAround
} from "./OUZJWM33.js";
import {
  startHost
} from "./XBMUADJX.js";
import {
  guard,
  report
} from "./XFDZKFRB.js";

// assets/js/dom/client-only.ts
var marks = /* @__PURE__ */ new WeakMap();
function markClientOnly(el, name, on) {
  if (on) marks.set(el, (marks.get(el) ?? /* @__PURE__ */ new Set()).add(name));
  else marks.get(el)?.delete(name);
}
var clientOnly = (el) => [...marks.get(el) ?? []];
function setClientAttr(el, name, value) {
  setAttr(el, name, value);
  markClientOnly(el, name, value !== null);
}
function setAttr(el, name, value) {
  if (value === null) el.removeAttribute(name);
  else if (el.getAttribute(name) !== value) el.setAttribute(name, value);
}

// assets/js/live-view/socket.ts
var js;
var socket;
function meetSocket(hook) {
  js ??= hook.js();
  socket = hook.liveSocket;
}
var liveJS = () => js;
function toOps(binding) {
  if (typeof binding !== "string") return binding;
  return binding.startsWith("[") ? JSON.parse(binding) : [["push", { event: binding }]];
}
var anySocket = () => socket ?? window.liveSocket;
var canExec = () => !!anySocket();
function exec(el, ops) {
  anySocket()?.execJS(el, JSON.stringify(ops));
}

// assets/js/live-view/views.ts
function viewOf(el) {
  const outer = el.closest("[data-phx-session],[data-phx-teleported]");
  const viewId = outer?.dataset.phxTeleported;
  return viewId ? document.getElementById(viewId) : outer;
}
var isConnected = (el) => !!viewOf(el)?.matches(".phx-connected");
function afterEachPatch(work) {
  document.addEventListener("phx:update", work);
  return () => document.removeEventListener("phx:update", work);
}
var waiting = /* @__PURE__ */ new WeakMap();
function beforeFirstJoin(el, work) {
  const view = viewOf(el);
  if (!view) return;
  const jobs = waiting.get(view) ?? /* @__PURE__ */ new Set();
  waiting.set(view, jobs.add(work));
  view.setAttribute = (name, value) => {
    if (name === "data-phx-root-id" && !view.matches(".phx-connected")) {
      for (const job of jobs) job();
    }
    Element.prototype.setAttribute.call(view, name, value);
  };
}
function teleportedFrom(el) {
  return [...el.querySelectorAll("template[data-phx-portal]")].flatMap((portal) => document.getElementById(portal.content.firstElementChild?.id ?? "") ?? []).flatMap((teleported) => [teleported, ...teleportedFrom(teleported)]);
}
var isReplacedForItsId = (el) => el.hasAttribute("data-phx-component");

// assets/js/live-view/copies.ts
function keepCopiesClean(locked) {
  for (const el of locked) el.cloneNode = cleanCopy;
}
function cleanCopy(deep) {
  const copy = Node.prototype.cloneNode.call(this, deep);
  if (!isConnected(this) && viewOf(this)) return copy;
  const originals = [this, ...this.querySelectorAll("*")];
  [copy, ...copy.querySelectorAll("*")].forEach((el, index) => {
    for (const name of clientOnly(originals[index])) el.removeAttribute(name);
  });
  if (this.id && !copy.id) liveJS()?.setAttribute(copy, "id", this.id);
  return copy;
}

// assets/js/live-view/pushes.ts
var unanswered = /* @__PURE__ */ new Set();
var latest = Promise.resolve();
var lastReply = () => latest;
function abandonPushes() {
  for (const end of unanswered) end();
}
function answeredOrLost(ack) {
  return new Promise((resolve2) => {
    const end = () => {
      unanswered.delete(end);
      resolve2();
    };
    unanswered.add(end);
    ack.then(end);
  });
}
function watchPushes(listener) {
  document.addEventListener("phx:push", (event) => {
    const { lockElements: locked, loadingComplete: ack, eventType } = event.detail;
    const isSubmit = eventType === "submit";
    keepCopiesClean(locked);
    if (isSubmit) locked.forEach(disownLocks);
    latest = answeredOrLost(ack);
    listener({ source: event.target, isSubmit, locked, ack });
  });
  window.addEventListener("phx:page-loading-start", (event) => {
    if (/^(error|redirect)$/.test(event.detail?.kind)) abandonPushes();
  });
}
function disownLocks(el) {
  for (const name of clientOnly(el)) {
    const note = `data-phx-${name}`;
    if (el.getAttribute(note) === "true") el.setAttribute(note, "false");
  }
}
function push(root, event, options) {
  const messenger = document.createElement("meta");
  let ack;
  messenger.addEventListener("phx:push", (pushed) => {
    ack = pushed.detail.loadingComplete;
  });
  root.append(messenger);
  try {
    liveJS()?.push(messenger, event, options);
  } finally {
    messenger.remove();
  }
  if (!ack) return;
  document.head.append(messenger);
  answeredOrLost(ack).then(() => messenger.remove());
  return ack;
}

// assets/js/dom/settle.ts
async function settle() {
  for (let hop = 0; hop < 16; hop++) await void 0;
}

// assets/js/dom/json.ts
function readJson(el, attr, empty) {
  const text = el.getAttribute(attr);
  if (!text) return empty;
  try {
    const parsed = JSON.parse(text) ?? empty;
    if (parsed.constructor === empty.constructor) return parsed;
  } catch {
  }
  const shape = Array.isArray(empty) ? "list" : "object";
  const root = el.closest("[data-component]") ?? el;
  report(root, `${attr} must be a JSON ${shape}, but is ${text}. Encode it with Jason.encode!/1.`);
  return empty;
}
function toList(value) {
  return [value].flat().filter((entry) => entry != null && entry !== "").map(String);
}

// assets/js/dom/names.ts
var camel = (name) => name.replace(/[-_]+(.)/g, (_, letter) => letter.toUpperCase());
var pascal = (name) => camel(`-${name}`);
var kebab = (name) => camel(name).replace(/(?!^)[A-Z]/g, "-$&").toLowerCase();

// assets/js/live-view/bindings.ts
var CLICK_BARRIER = "[]";
function phxValues(el) {
  const attrs = [...el.attributes].filter(({ name }) => name.startsWith("phx-value-"));
  return Object.fromEntries(attrs.map(({ name, value }) => [name.slice(10), value]));
}
function redirect(event, el) {
  return Object.defineProperty(event, "target", { value: el, configurable: true });
}
function runFocusBinding(el, binding) {
  if (!el.hasAttribute(binding)) return;
  const event = new FocusEvent(binding === "phx-focus" ? "focusin" : "focusout");
  window.dispatchEvent(redirect(event, el));
}
function passForInput(el, value, focus) {
  Object.defineProperties(el, {
    value: { get: value, configurable: true },
    tabIndex: { get: () => 0, set() {
    }, configurable: true },
    focus: { value: focus, configurable: true, writable: true }
  });
}
var isDebounced = (input) => input.hasAttribute("phx-debounce");
var hasChangeBinding = (input) => !!input.form && [input, input.form].some((el) => el.hasAttribute("phx-change"));

// assets/js/runtime/events.ts
var SOLE_PART = ":scope:has(> [data-field]) > :is(input,button)[data-part]";
var ALIASES = { open: "opened", close: "closed" };
var eventKey = (event) => ALIASES[event] ?? kebab(event);
function readMappings(el) {
  const mappings = {};
  for (const [event, handler] of Object.entries(readJson(el, "data-event-mappings", {}))) {
    if (handler) mappings[eventKey(event)] = handler.ops ?? handler;
  }
  return mappings;
}
function callbackOf(event) {
  return /^(opened|closed)$/.test(event) ? "onOpenChange" : `on${pascal(event.replace(/changed$/, "change"))}`;
}
var eventOf = (callback) => kebab(callback.slice(2)).replace(/change$/, "changed");
function readListeners(el) {
  const list = readJson(el, "data-listeners", []);
  const isOneEntry = list.includes("client") || list.includes("server");
  const listeners = {};
  for (const entry of isOneEntry ? [list] : list) {
    const [name = "", ...sides] = [entry].flat(2);
    const callback = /^on[A-Z]/.test(camel(name)) ? camel(name) : `on${pascal(name)}Change`;
    listeners[callback] = sides.length ? sides : ["server"];
  }
  return listeners;
}
function toPayload(details) {
  const wrapped = typeof details === "object" && !Array.isArray(details) ? details : { value: details };
  const plain = (_key, value) => value instanceof Node || value instanceof Event ? void 0 : value;
  return JSON.parse(JSON.stringify(wrapped, plain) ?? "{}") ?? {};
}
function pushFrom(root, source, args, payload) {
  const bound = source.getAttribute("phx-target") ?? root.getAttribute("phx-target");
  const from = document.getElementById(source.dataset.asker ?? "") ?? root;
  const target = args.target || (bound ?? args.target ?? from);
  const box = source === root && root.querySelector(SOLE_PART);
  const value = { ...box ? phxValues(box) : {}, ...phxValues(source), ...payload, ...args.value };
  return push(from, args.event, { ...args, target, value });
}

// assets/js/runtime/idle.ts
var ROUND_MS = 4e3;
var due = /* @__PURE__ */ new Map();
var timer;
function restLater(root, wasReached = true) {
  due.set(root, wasReached);
  timer ??= setTimeout(() => whenIdle(endRound), ROUND_MS);
}
function cancelRest(root) {
  due.delete(root);
  if (due.size) return;
  clearTimeout(timer);
  timer = void 0;
}
function restAll() {
  for (const root of due.keys()) root.rest();
}
function endRound() {
  timer = void 0;
  for (const [root, wasReached] of due) {
    restLater(root, false);
    if (!wasReached) root.rest();
  }
}
function whenIdle(work) {
  if (typeof requestIdleCallback === "function") requestIdleCallback(work, { timeout: 1e3 });
  else setTimeout(work);
}

// assets/js/runtime/join-queue.ts
var LIMIT = 1e3;
var queue = [];
function afterJoin(waiter, work) {
  if (queue.length < LIMIT) queue.push([waiter, work]);
}
function catchUp() {
  if (!queue.length) return;
  queueMicrotask(() => {
    const due2 = queue.filter(([waiter]) => waiter.mounted && waiter.hook);
    queue = queue.filter(([waiter]) => waiter.mounted && !waiter.hook);
    for (const [, work] of due2) work();
  });
}

// assets/js/runtime/life.ts
var TRANSITIONS = {
  load: ["activity", ["loading"], "asleep"],
  wake: ["activity", ["asleep", "paused"], "awake"],
  sleep: ["activity", ["awake"], "asleep"],
  pause: ["activity", ["awake"], "paused"],
  remove: ["activity", ["loading", "asleep", "awake", "paused"], "removed"],
  join: ["connection", ["joining", "offline"], "joined"],
  disconnect: ["connection", ["joined"], "offline"]
};
var FIRST_STATE = { activity: "loading", connection: "joining" };
function stateAfter(transition, state) {
  const [kind, from, to] = TRANSITIONS[transition];
  return from.includes(state[kind]) ? { ...state, [kind]: to } : state;
}

// assets/js/runtime/options.ts
function readOptions(el) {
  const options = {};
  for (const [key, entry] of Object.entries(readJson(el, "data-options", {}))) {
    const value = resolve(el, kebab(key), entry);
    if (value != null) options[key.startsWith("aria") ? kebab(key) : camel(key)] = value;
  }
  return options;
}
function resolve(el, key, entry) {
  if (entry !== "bool" && !Array.isArray(entry)) return entry;
  const given = el.getAttribute(`data-${key}`) ?? el.getAttribute(`data-${key.replaceAll("-", "_")}`);
  if (entry === "bool") {
    return given === null ? /value$/.test(key) ? entry : null : given !== "false";
  }
  if (given === null) return entry;
  const allowed = entry.find((value) => String(value) === given);
  if (allowed === void 0) {
    report(el, `data-${key} is "${given}". Use one of: ${entry.join(", ")}.`);
  }
  return allowed;
}
function optionAttrs(el) {
  return Object.entries(readJson(el, "data-options", {})).filter(([, entry]) => entry === "bool" || Array.isArray(entry)).map(([key]) => `data-${kebab(key)}`);
}

// assets/js/runtime/host.ts
var hosts = /* @__PURE__ */ new WeakMap();
var painted = /* @__PURE__ */ new Set();
var joining = /* @__PURE__ */ new Set();
function hostOf(node) {
  const el = node instanceof Element ? node : node?.parentElement;
  return hosts.get(el?.closest(ROOT));
}
var hostsAround = (node) => rootsAround(node).flatMap((root) => hosts.get(root) ?? []);
var Host = class {
  constructor(el, hook) {
    this.el = el;
    this.state = FIRST_STATE;
    this.name = el.dataset.component ?? "";
    this.options = readOptions(el);
    hosts.set(el, this);
    joining.add(this);
    this.join(hook);
  }
  get mounted() {
    return this.state.activity !== "removed";
  }
  /** Whether it is in a LiveView that has yet to join. */
  get isEarly() {
    return this.state.connection === "joining" && !!viewOf(this.el);
  }
  get offline() {
    return this.state.connection === "offline";
  }
  /** The only way in which its state changes. */
  go(transition) {
    this.state = stateAfter(transition, this.state);
    const { activity, connection } = this.state;
    painted[activity === "awake" || activity === "paused" ? "add" : "delete"](this);
    if (connection !== "joining" || activity === "removed") joining.delete(this);
  }
  join(hook) {
    this.hook = hook;
    if (hook) this.go("join");
  }
  afterJoin(work) {
    afterJoin(this, () => guard(this.el, "catching up after the join", work));
  }
  start(factory) {
    guard(this.el, "mounting", () => {
      if (this.loading) this.options = readOptions(this.el);
      const behaviour = factory.create(this);
      this.behaviour = behaviour;
      this.go("load");
      if (behaviour.mount) behaviour.mount();
      else behaviour.refresh();
    });
  }
  refresh() {
    this.options = readOptions(this.el);
    this.run("updating", (behaviour) => behaviour.refresh());
  }
  wake(cause) {
    const from = this.state.activity;
    this.go("wake");
    if (this.state.activity !== "awake") return;
    if (this.behaviour?.rest && this.el.hasAttribute("data-sleep")) restLater(this);
    this.run("starting", (behaviour) => behaviour.wake?.(cause, from));
  }
  rest() {
    let isBusy = false;
    this.run("resting", (behaviour) => {
      isBusy = !!behaviour.rest?.();
    });
    if (!isBusy) cancelRest(this);
  }
  command(command) {
    if (!this.mounted) return;
    if (this.state.activity === "loading" && !this.hook) {
      this.afterJoin(() => this.command(command));
      return;
    }
    this.wake();
    this.run(`the command "${command.name}"`, (behaviour) => {
      if (behaviour.command(command)) return;
      report(this.el, `${this.name} has no command "${command.name}". See its docs for the list.`);
    });
  }
  isMapped(event, source = this.el) {
    return event in readMappings(source);
  }
  /** Runs the handler that `source`, or else the root, maps to `event`, if there is one. */
  emit(event, details = {}, source = this.el) {
    const holder = [source, this.el].find((el) => this.isMapped(event, el));
    return holder && this.send(readMappings(holder)[event], details, source, holder);
  }
  /**
   * Runs a handler once the DOM shows the change, so that it can focus it or submit it. Its commands
   * run on `holder`, the element that it was given to. Resolves on the reply to its last push.
   */
  async send(handler, details, source = this.el, holder = source) {
    const payload = this.payload(details);
    await settle();
    if (!this.mounted || !this.el.isConnected) return;
    let ack;
    guard(this.el, `the handler ${JSON.stringify(handler)}`, () => {
      for (const op of toOps(handler)) {
        const run = () => exec(holder.isConnected ? holder : this.el, [op]);
        const push2 = () => pushFrom(this.el, source, op[1], payload);
        if (op[0] === "push") ack = this.hook ? push2() : this.pushAfterJoin(push2);
        else if (canExec()) run();
        else this.afterJoin(run);
      }
      if (ack) this.behaviour?.pushed?.(ack, "event");
    });
    return ack;
  }
  payload(details) {
    return { ...toPayload(details), componentId: this.el.id, component: this.name };
  }
  run(what, work) {
    const { behaviour } = this;
    if (behaviour) guard(this.el, what, () => work(behaviour));
  }
  destroy() {
    hosts.delete(this.el);
    this.go("remove");
    cancelRest(this);
    this.run("stopping", (behaviour) => behaviour.destroy());
    this.behaviour = void 0;
  }
  pushAfterJoin(push2) {
    if (this.isEarly) return new Promise((resolve2) => this.afterJoin(() => resolve2(push2())));
  }
};

// assets/js/dom/double-click.ts
var [LONGEST_MS, FURTHEST] = [1e3, 8];
var PART = `${ROOT} :is([data-part],[data-action]), [class^=salad-][aria-controls]`;
var first;
var held;
var isStray = false;
function dropStrayClicks() {
  window.addEventListener("pointerdown", holdPress, true);
  window.addEventListener("mousedown", judgePress, true);
  for (const type of ["pointerup", "mouseup", "click", "dblclick"]) {
    window.addEventListener(type, dropIfStray, true);
  }
}
var hasLeftPart = ({ target }) => !!first && !first.part.contains(target);
function holdPress(event) {
  if (!event.isTrusted) return;
  [isStray, held] = [false, void 0];
  if (!first || event.pointerType !== "mouse" || !hasLeftPart(event)) return;
  const { x, y, timeStamp } = first.press;
  if (event.timeStamp - timeStamp > LONGEST_MS) return;
  if (Math.hypot(event.x - x, event.y - y) > FURTHEST) return;
  held = event;
  event.stopImmediatePropagation();
}
function judgePress(press) {
  isStray = press.detail === 2 && hasLeftPart(press);
  const isTaken = held && !isStray && !held.target?.dispatchEvent(new PointerEvent(held.type, held));
  if (isTaken) press.preventDefault();
  held = void 0;
  const part = press.target.closest?.(PART);
  first = part && !isStray ? { part, press } : void 0;
  dropIfStray(press);
}
function dropIfStray(event) {
  if (!isStray || event.type === "click" && !event.detail) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

// assets/js/dom/presence.ts
var finiteAnimations = (el, subtree = false) => el.getAnimations({ subtree }).filter((animation) => Number.isFinite(animation.effect?.getComputedTiming().endTime));
var Presence = class {
  /** `onExit` runs when a part is gone; `late` tells that it is still to be hidden. */
  constructor(onExit) {
    this.onExit = onExit;
    this.shown = /* @__PURE__ */ new WeakSet();
    this.leaving = /* @__PURE__ */ new WeakMap();
  }
  hold(el, props) {
    if (!props.hidden) {
      if (props["data-state"] === "open") this.shown.add(el);
      this.leaving.delete(el);
      return;
    }
    if (this.shown.delete(el)) this.leave(el);
    if (this.leaving.has(el)) Object.assign(props, { hidden: false, inert: true });
  }
  leave(el) {
    el.setAttribute("data-state", "closed");
    const animations = finiteAnimations(el);
    if (!animations.length) {
      this.onExit(el, false);
      return;
    }
    this.leaving.set(el, animations);
    Promise.allSettled(animations.map((animation) => animation.finished)).then(() => {
      if (this.leaving.get(el) !== animations) return;
      this.leaving.delete(el);
      this.onExit(el, true);
    });
  }
};

// assets/js/dom/layers.ts
var layers = /* @__PURE__ */ new Map();
var isShown = (el) => el.matches(":popover-open");
var topLayer = () => [...layers].findLast(([el, kind]) => kind === true && el.dataset.state !== "closed")?.[0];
function setLayer(el, layer) {
  if (!layer) {
    if (layers.delete(el) && isShown(el)) el.hidePopover();
  } else if (!layers.has(el) && el.isConnected) {
    layers.set(el, layer);
    el.showPopover();
    for (const [other, kind] of [...layers]) {
      if (kind !== "above" || other === el) continue;
      layers.delete(other);
      layers.set(other, kind);
      raise(other);
    }
  }
}
function restoreLayers() {
  let fallen = false;
  for (const el of layers.keys()) {
    fallen ||= el.isConnected && !isShown(el);
    if (fallen) raise(el);
  }
}
function raise(el) {
  if (!el.isConnected || !el.popover) return;
  if (isShown(el)) el.hidePopover();
  el.showPopover();
}
function skipAnimations(el) {
  for (const animation of finiteAnimations(el, true)) {
    if (animation.pending && animation.playState === "running") animation.finish();
  }
}

// assets/js/dom/over-modal.ts
var OVER_MODAL = "[data-over-modal]";
var NOTICE = "[role=alert]:not([data-part]),[role=status]:not([data-part])";
var raised = /* @__PURE__ */ new Set();
function raiseOverModal(elements) {
  const wanted = new Set(elements.filter((el) => raised.has(el) || !el.hasAttribute("popover")));
  for (const el of raised) if (!wanted.has(el)) setRaised(el, false);
  for (const el of wanted) setRaised(el, true);
  raised = wanted;
}
function setRaised(el, on) {
  if (!on) setLayer(el, false);
  setClientAttr(el, "popover", on ? "manual" : null);
  setClientAttr(el, "data-over-modal", on ? "guest" : null);
  if (on) setLayer(el, "above");
}
function floatingNotices() {
  const floats = (el) => getComputedStyle(el).position === "fixed";
  return [...document.querySelectorAll(NOTICE)].flatMap((notice) => {
    if (notice.parentElement?.closest("[popover]:not([data-over-modal=guest])")) return [];
    const stack = notice.parentElement;
    const isStack = [...stack.children].every((child) => child.matches(NOTICE));
    return [notice, ...isStack ? [stack] : []].find(floats) ?? [];
  });
}

// assets/js/dom/modal.ts
var modals = [];
var hidden = /* @__PURE__ */ new Set();
var SPARED = `:is([aria-live],[role=status],output):not([data-part]),${OVER_MODAL}`;
var topModal = () => modals.at(-1)?.content();
function trackModal(modal) {
  const frame = requestAnimationFrame(() => {
    modals.push(modal);
    arrangeAroundModal();
  });
  return () => {
    cancelAnimationFrame(frame);
    if (modals.includes(modal)) modals.splice(modals.indexOf(modal), 1);
    arrangeAroundModal();
  };
}
function arrangeAroundModal() {
  const top = modals.at(-1);
  const content = topModal();
  const isOpen = !!content?.isConnected;
  const above = isOpen ? [...floatingNotices(), ...top.guests()] : [];
  raiseOverModal(above.filter((el) => !el.contains(content) && !content?.contains(el)));
  const behind = new Set(isOpen && !top.showsPage ? outside(content) : []);
  for (const el of hidden) if (!behind.has(el)) setClientAttr(el, "aria-hidden", null);
  for (const el of behind) {
    if (el.ariaHidden !== "true") setClientAttr(el, "aria-hidden", "true");
    else if (!hidden.has(el)) behind.delete(el);
  }
  hidden = behind;
}
function outside(modal) {
  const controlled = [...modal.querySelectorAll("[aria-controls]")].flatMap((el) => el.getAttribute("aria-controls")?.split(" ") ?? []).flatMap((id) => document.getElementById(id) ?? []).filter((el) => !el.contains(modal));
  const kept = /* @__PURE__ */ new Set([modal, ...controlled, ...document.querySelectorAll(SPARED)]);
  const path = /* @__PURE__ */ new Set();
  for (const el of kept) {
    if (el !== modal && [...kept].some((outer) => outer !== el && outer.contains(el))) continue;
    for (let up = el.parentElement; up && up !== document.documentElement; up = up.parentElement) {
      path.add(up);
    }
  }
  return [...path].flatMap(
    (el) => kept.has(el) ? [] : [...el.children].filter((child) => !path.has(child) && !kept.has(child))
  );
}

// assets/js/dom/focus.ts
var TABBABLE = ":is(a[href],button,input,select,textarea,summary,[tabindex]):not([tabindex='-1'],:disabled)";
var GROUP = "[data-component]:is([role=group],[role=radiogroup])";
var current;
var trail = [];
var isVisible = (el) => el.getClientRects().length > 0 && !el.closest("[inert],[hidden=until-found]");
var tabbables = (within) => [...within.querySelectorAll(TABBABLE)].filter(isVisible);
function firstTabbable(within) {
  return [...within.querySelectorAll(TABBABLE)].find(isVisible);
}
function focusWithin(root) {
  if (!root.contains(document.activeElement)) firstTabbable(root)?.focus();
}
function trackFocus() {
  document.addEventListener("focusin", ({ target }) => noteFocus(target), true);
  document.addEventListener(
    "click",
    ({ target }) => remember(target.closest?.(TABBABLE)),
    true
  );
  document.addEventListener(
    "focusout",
    () => queueMicrotask(() => {
      if (current?.el !== document.activeElement) current = void 0;
    }),
    true
  );
  if (document.activeElement !== document.body) noteFocus(document.activeElement);
}
function noteFocus(el) {
  current = { el, id: el.id };
  remember(el);
}
function remember(el) {
  if (!el || trail[0]?.[0] === el) return;
  const path = [];
  for (let up = el; up; up = up.parentElement) path.push(up);
  trail = [path, ...trail.slice(0, 30)];
}
function onRealBlur(event, done) {
  if (event.relatedTarget) {
    done(true);
    return;
  }
  const { target, currentTarget } = event;
  queueMicrotask(() => {
    Object.defineProperty(event, "currentTarget", { value: currentTarget, configurable: true });
    const { activeElement } = document;
    const isBack = activeElement === target || !!current?.id && current.id === target.id;
    done(!isBack || !document.hasFocus());
    Reflect.deleteProperty(event, "currentTarget");
  });
}
function holdFocus() {
  const held2 = current;
  return () => {
    if (!held2) return;
    const el = held2.id && document.getElementById(held2.id) || held2.el;
    if (!el.isConnected) {
      current = void 0;
      if (document.activeElement !== document.body) return;
      const list = trail[0]?.find((up) => up.isConnected);
      const isRow = el.closest(ROOT) && list?.matches("[phx-update=stream]");
      const group = el.matches("[data-part][data-value]") && list?.closest(GROUP);
      const others = isRow ? list : group;
      (others && firstTabbable(others) || topModal())?.focus({ preventScroll: true });
    } else if (el !== document.activeElement && el.closest(ROOT)) {
      el.focus({ preventScroll: true });
    }
    if (current) current.id = current.el.id;
  };
}
function markReturnFocus() {
  const before = trail;
  const earlier = [...document.querySelectorAll(":popover-open")];
  return () => {
    const focused = document.activeElement;
    const layer = focused.closest("[data-state=open]:popover-open");
    if (layer && !earlier.includes(layer)) return focused;
    for (const [el, ...ancestors] of before) {
      if (el?.isConnected) {
        if (isVisible(el) && !el.matches(":disabled")) return el;
        continue;
      }
      const replacement = el?.id && document.getElementById(el.id);
      if (replacement && isVisible(replacement)) return replacement;
      for (const ancestor of ancestors) {
        const neighbour = ancestor.isConnected && firstTabbable(ancestor);
        if (neighbour) return neighbour;
      }
    }
    return void 0;
  };
}

// assets/js/dom/form-fields.ts
var fieldsOf = (form) => Reflect.get(HTMLFormElement.prototype, "elements", form);

// assets/js/dom/frames.ts
function trackFrames() {
  window.addEventListener("blur", () => setTimeout(pressFocusedFrame));
  for (const type of ["pointerdown.outside", "focus.outside"])
    document.addEventListener(type, keepHolderOpen, true);
}
function pressFocusedFrame() {
  let focused = document.activeElement;
  while (focused?.shadowRoot) focused = focused.shadowRoot.activeElement;
  if (!(focused instanceof HTMLIFrameElement)) return;
  focused.dispatchEvent(new Event("pointerdown", { composed: true }));
  document.dispatchEvent(new Event("pointerup"));
}
function keepHolderOpen(event) {
  const frame = event.detail.target.ownerDocument.defaultView?.frameElement;
  if (event.target.contains(frame)) event.preventDefault();
}

// assets/js/dom/gesture.ts
var gesture;
var boxEvent;
var isFinger = false;
var currentGesture = () => gesture;
var isTickingBox = () => !!boxEvent?.eventPhase;
var isHovered = (el) => !isFinger && el.matches(":hover");
function trackGestures() {
  const notePointer = ({ pointerType, isTrusted }) => {
    if (isTrusted) isFinger = pointerType === "touch";
  };
  window.addEventListener("pointerover", notePointer, true);
  const begin = ({ target }) => {
    gesture = target instanceof Element ? { target, isTyping: false } : void 0;
  };
  window.addEventListener("pointerdown", begin, true);
  window.addEventListener("keydown", begin, true);
  window.addEventListener(
    "click",
    (event) => {
      if (isBox(event.target) && event instanceof MouseEvent) boxEvent = event;
      if (!gesture) begin(event);
      const ending = gesture;
      setTimeout(() => {
        if (gesture === ending) gesture = void 0;
      });
    },
    true
  );
  window.addEventListener(
    "input",
    (event) => {
      if (isBox(event.target) && event.isTrusted) boxEvent = event;
      if (gesture && event.isTrusted && isTextField(event.target)) gesture.isTyping = true;
    },
    true
  );
}

// assets/js/dom/scroll.ts
var offsets = /* @__PURE__ */ new Map();
function trackScroll() {
  document.addEventListener(
    "scroll",
    ({ target: el }) => {
      if (!(el instanceof Element) || !el.closest(ROOT)) return;
      if (el.scrollLeft || el.scrollTop) offsets.set(el, [el.scrollLeft, el.scrollTop]);
      else offsets.delete(el);
    },
    { capture: true, passive: true }
  );
}
function restoreScroll(disturbed) {
  for (const [el, [left, top]] of offsets) {
    if (!el.isConnected) offsets.delete(el);
    else if (disturbed.some((outer) => outer.contains(el)) && !el.scrollLeft && !el.scrollTop) {
      el.scrollTo({ left, top, behavior: "instant" });
    }
  }
}

// assets/js/dom/styles.ts
var serverStyles = /* @__PURE__ */ new WeakMap();
function watchStyle(el) {
  if (serverStyles.has(el)) return;
  const given = el.hasAttribute("style") ? [...el.style] : [];
  serverStyles.set(el, given);
  markClientOnly(el, "style", !given.length);
}
function writeStyle(el, next = {}, previous = {}) {
  const values = next;
  for (const key in { ...previous, ...next }) {
    const name = key.startsWith("--") ? key : kebab(key).replace(/^(webkit|moz|ms)-/, "-$&");
    const value = String(values[key] ?? "");
    if (!value && previous[key] == null) continue;
    if (el.style.getPropertyValue(name) !== value) el.style.setProperty(name, value);
  }
}
function restoreStyle(el, before) {
  const stale = serverStyles.get(el);
  if (!stale) return;
  const fresh = el.style.cssText;
  serverStyles.set(el, [...el.style]);
  markClientOnly(el, "style", !fresh);
  el.style.cssText = before;
  for (const name of stale) el.style.removeProperty(name);
  if (fresh) el.style.cssText += fresh;
}
var adopted = false;
function adoptBaseRules() {
  if (adopted) return;
  adopted = true;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`[data-withdrawn],[data-scope][hidden]:where(:not([hidden=until-found])){display:none!important}
[data-scope][hidden=until-found]{display:none}
@supports(content-visibility:hidden){[data-scope][hidden=until-found]{position:fixed!important;display:block!important;width:0!important;height:0!important;padding:0!important;border:0!important;clip-path:inset(50%);animation:none!important;content-visibility:hidden}}
@layer base{:where([data-over-modal=guest]){pointer-events:auto}
:where([data-scope][popover],[data-over-modal=guest]){inset:auto;width:auto;height:auto;margin:0;border:0;padding:0;overflow:visible;color:inherit;background:none}}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

// assets/js/dom/webkit.ts
function evenOutWebKit() {
  window.addEventListener("keydown", describeKey, true);
  document.addEventListener("selectstart", keepDrag);
  document.addEventListener("dragstart", keepDrag);
}
function describeKey(event) {
  if (event.key === "Unidentified" && event.code === "Tab")
    Object.defineProperty(event, "key", { value: "Tab" });
  if (event.keyCode === 229 && /^(Enter|Escape)$/.test(event.key) && !event.isComposing) {
    Object.defineProperty(event, "isComposing", { value: true });
    if (event.target.matches?.("[data-part]")) event.preventDefault();
  }
}
var HANDLE = '[data-part][style*="touch-action: none"]';
function keepDrag(event) {
  const pressed = currentGesture()?.target;
  if (pressed?.closest(HANDLE) && !isTextField(pressed)) event.preventDefault();
}

// assets/js/dom/parts.ts
var CONTROL = "button,a[href],input:not([hidden],[type=hidden]),select,textarea,[tabindex]";
function queryOwn(root, selector) {
  return [...root.querySelectorAll(selector)].filter((el) => el.closest(ROOT) === root);
}
function controlOf(marked2, name) {
  const wraps = /^(?!context|drag).*trigger$/.test(name) && !marked2.matches("button,a");
  return wraps && marked2.querySelector(CONTROL) || marked2;
}
function findParts(root, knows, serverAttr) {
  const parts = [];
  const scopes = /* @__PURE__ */ new Map();
  const counts = {};
  const readItem = (el, name, outer) => {
    const disabled = serverAttr(el, "data-disabled");
    counts[name] = (counts[name] ?? -1) + 1;
    return {
      value: serverAttr(el, "data-value"),
      index: Number(serverAttr(el, "data-index") ?? counts[name]),
      disabled: disabled !== null && disabled !== "false" || outer?.disabled,
      el
    };
  };
  parts.push({ name: "root", el: root, marked: root, item: readItem(root, "root") });
  scopes.set(root, { wired: wiredIn(root) });
  for (const marked2 of root.querySelectorAll("[data-part]:not([data-withdrawn])")) {
    const scope = scopes.get(marked2.parentElement?.closest(`[data-part],${ROOT}`));
    if (!scope || marked2.hasAttribute("data-component")) continue;
    scopes.set(marked2, scope);
    const given = marked2.getAttribute("data-part");
    const isShort = scope.inItem && !given.startsWith("item") && knows(`item-${given}`);
    const name = isShort ? `item-${given}` : given;
    const listed = (entry) => entry === name || `item-${entry}` === name;
    if (parts.at(-1)?.el === marked2) continue;
    if (name !== "item" && scope.wired && !scope.wired.some(listed)) continue;
    if (!knows(name)) {
      report(root, `"${given}" is not a part of ${root.dataset.component}. Fix its data-part.`);
      continue;
    }
    const isItem = name === "item" || (serverAttr(marked2, "data-value") ?? serverAttr(marked2, "data-index")) !== null;
    const item = !isItem && scope.item || readItem(marked2, name, scope.item);
    item.value ??= name === "item" ? void 0 : scope.item?.value;
    if (isItem) {
      const inItem = scope.inItem || name === "item";
      scopes.set(marked2, { item, inItem, wired: name === "item" ? wiredIn(marked2) : scope.wired });
    }
    parts.push({ name, el: controlOf(marked2, name), marked: marked2, item });
  }
  return parts;
}
function wiredIn(el) {
  const names = readJson(el, "data-parts", []);
  return names.length ? names : void 0;
}
function asButton(el, props) {
  if (props.type !== "button" || el.matches("button,input")) return props;
  const { type: _type, disabled, ...rest } = props;
  return {
    role: "button",
    tabIndex: disabled ? -1 : 0,
    "aria-disabled": disabled || void 0,
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== void 0)),
    ...props.onClick && {
      onKeyDown(event) {
        props.onKeyDown?.(event);
        if (event.defaultPrevented || event.target !== el) return;
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        if (!disabled) el.click();
      }
    }
  };
}

// assets/js/forms/field.ts
var HIDDEN_INPUT = "input[data-field][type=text]";
var isControl = (root) => root.querySelector(HIDDEN_INPUT)?.closest(ROOT) === root;
var sign = (value) => JSON.stringify(toList(value));
var Field = class {
  constructor(root) {
    this.root = root;
    this.boxes = [];
    this.hidden = [];
    /** Which of a pair's hidden inputs has the latest change. */
    this.edited = 0;
  }
  /** The input that a change is reported on. */
  get changeTarget() {
    return this.boxes.find((box) => box.checked) ?? this.boxes[0] ?? this.hidden[this.edited] ?? this.hidden[0];
  }
  get form() {
    return this.changeTarget?.form ?? this.root.closest("form");
  }
  /** What the control submits, if it has inputs of these kinds. */
  get value() {
    return this.written ?? this.read();
  }
  /** Finds the inputs, and takes over from the markup that the server renders for no script. */
  scan() {
    const inputs = queryOwn(this.root, "[data-field],[data-field-text]");
    this.boxes = inputs.filter(isBox);
    this.hidden = inputs.filter((input) => input.matches(HIDDEN_INPUT));
    for (const box of this.boxes) {
      if (box.matches("[data-part][data-value]")) setAttr(box, "value", box.dataset.value ?? "");
    }
    for (const text of inputs.filter((input) => input.hasAttribute("data-field-text"))) {
      text.removeAttribute("name");
      text.removeAttribute("required");
    }
    this.nameHidden();
  }
  /** What the inputs hold now, whoever put it there. */
  read() {
    const [first2] = this.hidden;
    if (!first2) return;
    if (this.isPair) return this.hidden.map((input) => input.value);
    const isList = (first2.dataset.name ?? first2.name).endsWith("[]");
    if (this.boxes.length) {
      const ticked = this.boxes.filter((box) => box.checked).map((box) => box.value);
      return isList ? ticked : ticked[0] ?? first2.defaultValue;
    }
    if (!isList) return first2.value;
    return this.memory?.value ? JSON.parse(this.memory.value) : toList(this.hidden.map((input) => input.value));
  }
  /** Whether the inputs hold another value than the server or the script put there. */
  hasDrifted() {
    const held2 = this.read();
    if (held2 === void 0) return false;
    if (this.written !== void 0) return sign(held2) !== sign(this.written);
    return !!this.memory?.value || this.boxes.some((box) => box.checked !== box.defaultChecked) || this.hidden.some((input) => input.value !== input.defaultValue);
  }
  /** Leaves the inputs to the server again. */
  forget() {
    this.written = void 0;
    if (this.memory) this.memory.value = "";
    for (const input of this.hidden) input.value = input.defaultValue;
    this.nameHidden();
  }
  /** The user has ticked a box. LiveView is about to read the form, before any machine has acted. */
  followBoxes() {
    this.written = this.read();
    this.fillHidden();
  }
  /** Writes the value, or the last one again if there is none, and tells whether it is new. */
  write(value = this.written) {
    if (value === void 0 || this.boxes.length && isTickingBox()) return false;
    const changed = this.written !== void 0 && sign(value) !== sign(this.written);
    if (changed && this.isPair) this.edited = Number(value[0] === this.written?.[0]);
    this.written = value;
    const values = new Set([value].flat());
    for (const box of this.boxes) box.checked = values.has(box.value);
    this.fillHidden();
    return changed;
  }
  /** Tells the form of a change, as the browser does when the user makes one. */
  announce() {
    this.changeTarget?.dispatchEvent(new Event("input", { bubbles: true }));
  }
  /** Whether the value is two entries, each with a hidden input and a name of its own. */
  get isPair() {
    return !!this.hidden[1]?.hasAttribute("data-field-end");
  }
  /** After Back, the browser restores only the inputs that the server rendered. This one is a list. */
  get memory() {
    return this.hidden[0]?.parentElement?.querySelector(":scope > [data-field-memory]");
  }
  fillHidden() {
    const { hidden: hidden2, memory, written } = this;
    const [first2] = hidden2;
    if (!first2 || written === void 0) return;
    const ticked = this.boxes.filter((box) => box.checked && !box.disabled);
    const inBoxes = new Set(ticked.map((box) => box.value));
    const values = [written].flat().filter((value) => !inBoxes.has(value));
    for (const extra of hidden2.splice(values.length || 1)) extra.remove();
    while (hidden2.length < values.length) {
      const input = first2.cloneNode();
      input.removeAttribute("id");
      hidden2.at(-1)?.after(input);
      hidden2.push(input);
    }
    hidden2.forEach((input, index) => {
      if (input.value !== (values[index] ?? "")) input.value = values[index] ?? "";
    });
    if (memory) memory.value = JSON.stringify(written);
    this.nameHidden();
  }
  /** Applies what the server has left to the script. Beside a ticked box, an empty input is idle. */
  nameHidden() {
    const anyTicked = this.boxes.some((box) => box.checked);
    if (!anyTicked && this.hidden.some((input) => input.value)) {
      for (const box of this.boxes) if (box.type === "radio") box.required = false;
    }
    const mayRequire = !anyTicked && !this.boxes.some((box) => box.required);
    for (const input of this.hidden) {
      const { name, required } = input.dataset;
      if (name) setAttr(input, "name", anyTicked && !input.value ? null : name);
      if (required !== void 0) setAttr(input, "required", mayRequire ? "" : null);
    }
  }
};
function dropEmptyValues({ target, formData }) {
  for (const el of fieldsOf(target)) {
    const { name } = el;
    if (!el.matches("[data-field]:checked:enabled") || name.endsWith("[]")) continue;
    const last = formData.getAll(name).at(-1);
    if (last !== void 0) formData.set(name, last);
  }
}

// assets/js/forms/labels.ts
var GROUP2 = "[role=group],[role=radiogroup]";
var CONTROL2 = "[role=radiogroup],[role=listbox],[role=slider],input:not([hidden]),textarea,button";
var labelled = (root) => root.matches(GROUP2) ? root : queryOwn(root, CONTROL2)[0];
function adoptLabel(root) {
  if (root.querySelector("[data-part=label]")) return;
  const label = [...document.getElementsByTagName("label")].find((el) => el.htmlFor === root.id);
  if (label?.id) labelled(root)?.setAttribute("aria-labelledby", label.id);
  else if (label) labelled(root)?.setAttribute("aria-label", label.textContent.trim());
}
function focusControl(root) {
  const focused = document.activeElement;
  if (root.contains(focused) && !focused?.matches(HIDDEN_INPUT)) return;
  const stops = tabbables(root).filter((el) => !el.matches(HIDDEN_INPUT));
  (stops.find((el) => isTextInput(el) || el.matches("[type=radio]:checked")) ?? stops[0])?.focus();
}

// assets/js/forms/unlisted.ts
function hideWithdrawn(root, withdrawn) {
  for (const el of queryOwn(root, "[data-withdrawn]")) setAttr(el, "data-withdrawn", null);
  for (const value of withdrawn) {
    for (const item of queryOwn(root, `[data-part^=item][data-value="${CSS.escape(value)}"]`)) {
      for (const el of [item, item.closest(".salad-choice")])
        el?.setAttribute("data-withdrawn", "");
    }
  }
  if (withdrawn.size && root.querySelector("[data-withdrawn]:focus")) firstTabbable(root)?.focus();
}
var UnlistedLines = class {
  constructor(root) {
    this.root = root;
    this.lines = /* @__PURE__ */ new Map();
  }
  /** With `remove`, each line has a ticked box that calls it. */
  paint(values, options, remove) {
    const { root, lines } = this;
    for (const [value, line] of lines) {
      if (values.includes(value)) continue;
      const hadFocus = line.matches(":focus-within");
      line.remove();
      if (hadFocus) focusControl(root);
      lines.delete(value);
    }
    for (const value of values) {
      const line = lines.get(value) ?? makeLine(value, options, remove);
      lines.set(value, line);
      const box = line.querySelector("input");
      if (box) box.disabled = !!(options.disabled || options.readonly);
      if (line.isConnected) continue;
      const messages = root.querySelector(
        ":scope > .salad-field-description, :scope > [role=alert]"
      );
      root.insertBefore(line, messages);
    }
  }
};
function makeLine(value, options, remove) {
  const line = document.createElement(remove ? "label" : "div");
  line.className = "salad-choice salad-field-unlisted";
  const label = options.chosenLabels?.[value] ?? value;
  line.append((options.unlistedText ?? "%{label} (not on offer)").replace("%{label}", () => label));
  if (remove) {
    const box = { type: "checkbox", className: "salad-checkbox", defaultChecked: true };
    line.prepend(Object.assign(document.createElement("input"), box));
    line.addEventListener("input", () => remove(value));
  }
  return line;
}

// assets/js/forms/control.ts
var EVENTS = ["input", "change", "focusin", "focusout", "keydown", "keyup"];
var lastSubmit;
function noteSubmit(event) {
  lastSubmit = event;
}
var Control = class {
  constructor(owner, ownership) {
    this.owner = owner;
    this.ownership = ownership;
    this.hasFocus = false;
    this.leaving = 0;
    this.noteTick = (event) => {
      if (!event.isTrusted || !this.field.boxes.includes(event.target)) return;
      this.field.followBoxes();
      this.noteChange();
    };
    this.root = owner.el;
    this.field = new Field(this.root);
    this.lines = new UnlistedLines(this.root);
    if (this.root.matches("button,input,[tabindex]")) return;
    passForInput(
      this.root,
      () => this.field.value,
      () => focusControl(this.root)
    );
  }
  listen() {
    for (const type of EVENTS) this.root.addEventListener(type, this);
    this.root.addEventListener("input", this.noteTick, true);
  }
  /** Writes what the control submits. A change that the user made is reported to the form. */
  write(value, isUsers) {
    if (this.field.write(value) && isUsers) this.announce();
  }
  announce() {
    this.noteChange();
    this.field.announce();
  }
  handleEvent(event) {
    const target = event.target;
    if (target.closest(ROOT) !== this.root) return;
    if (event.type === "focusin") this.enter();
    else if (event.type === "focusout") this.mayLeave(event);
    else if (event.type.startsWith("key")) this.relayKey(event);
    else if (!target.name && target !== this.field.changeTarget) event.stopPropagation();
  }
  destroy() {
    for (const type of EVENTS) this.root.removeEventListener(type, this);
    this.root.removeEventListener("input", this.noteTick, true);
    cancelAnimationFrame(this.leaving);
  }
  /**
   * A change that LiveView will push later must not be overwritten in the meantime. That wait has
   * to end for sure, or the control would be deaf to the server: at the join, or with the focus.
   */
  noteChange() {
    const { changeTarget } = this.field;
    if (!changeTarget || !hasChangeBinding(changeTarget)) return;
    if (!this.owner.isEarly) {
      this.ownership.unsent = isDebounced(changeTarget) && this.root.contains(document.activeElement);
    } else if (!this.ownership.unsent) {
      this.ownership.unsent = true;
      this.owner.afterJoin(() => {
        this.announce();
        if (!this.hasFocus) this.flush();
      });
    }
  }
  relayKey(event) {
    const binding = `phx-${event.type}`;
    if (!this.root.hasAttribute(binding) || event.target.hasAttribute(binding)) return;
    const handOver = (bubbled) => bubbled === event && redirect(event, this.root);
    document.addEventListener(event.type, handOver, { once: true });
  }
  enter() {
    if (!this.hasFocus) runFocusBinding(this.root, "phx-focus");
    this.hasFocus = true;
  }
  mayLeave(event) {
    if (this.root.contains(event.relatedTarget)) return;
    if (lastSubmit?.eventPhase && !event.relatedTarget) {
      this.leave();
      return;
    }
    const check = () => {
      if (!this.root.contains(document.activeElement) || !document.hasFocus()) this.leave();
    };
    const overlay = event.target.closest(OVERLAY);
    onRealBlur(event, (isReal) => {
      if (!isReal) return;
      if (!event.relatedTarget && this.root.contains(overlay)) {
        this.leaving = requestAnimationFrame(() => {
          this.leaving = requestAnimationFrame(check);
        });
      } else {
        settle().then(check);
      }
    });
  }
  leave() {
    this.flush();
    if (this.hasFocus) runFocusBinding(this.root, "phx-blur");
    this.hasFocus = false;
  }
  /** LiveView pushes a debounced change when its input is blurred, which a hidden one never is. */
  flush() {
    this.field.changeTarget?.dispatchEvent(new Event("blur"));
    if (!this.ownership.unsent || this.owner.isEarly) return;
    this.ownership.unsent = false;
    this.owner.refresh();
  }
};

// assets/js/forms/enter.ts
var INPUT_LIKE = "[data-part][role=slider],[data-part][role=radio]:not(button)";
var isSubmitButton = (el) => el.matches("button,input") && /^(submit|image)$/.test(el.type);
function inReach(form, from) {
  return [...fieldsOf(form)].filter((el) => {
    const overlay = el.closest(OVERLAY);
    return !overlay || overlay.contains(from) || overlay.contains(form);
  });
}
function countTextFields(elements) {
  const owners = elements.filter((el) => isTextInput(el) && !el.matches(`${HIDDEN_INPUT},[data-part][hidden]`)).map((el) => el.hasAttribute("data-part") && el.closest(ROOT) || el);
  return new Set(owners).size;
}
function submitFrom(from, form) {
  const button = inReach(form, from).find(isSubmitButton);
  if (button) button.click();
  else form.requestSubmit();
}
function submitOnEnter(event) {
  const from = event.target;
  if (event.key !== "Enter" || event.defaultPrevented || !(from instanceof HTMLElement)) return;
  const isInput = from.matches("input:is([type=checkbox],[type=radio],[type=range])");
  const isText = isTextInput(from);
  if (!isText && !isInput && !from.matches(INPUT_LIKE)) return;
  const hidden2 = from.hasAttribute("data-part") && from.closest(ROOT)?.querySelector(HIDDEN_INPUT);
  const form = (hidden2 || from).form;
  if (!form) return;
  const all = [...fieldsOf(form)];
  const reachable = inReach(form, from);
  const button = reachable.find(isSubmitButton);
  const isUnaffected = button ? button === all.find(isSubmitButton) : reachable.length === all.length && !all.some((el) => el.matches(HIDDEN_INPUT));
  if (isUnaffected && from.form === form) return;
  event.preventDefault();
  if (button || isText && countTextFields(reachable) === 1) submitFrom(from, form);
}

// assets/js/runtime/commands.ts
function listenForCommands() {
  document.addEventListener("click", runAction);
  document.addEventListener("salad_ui:command", clientCommand, true);
  window.addEventListener("phx:saladui:command", serverCommand);
}
function runAction({ target }) {
  if (!(target instanceof Element)) return;
  const source = target.closest("[data-action]");
  if (source && hostOf(source) && !source.matches(":disabled,[aria-disabled=true]")) {
    const params = readJson(source, "data-params", {});
    sendCommand(hostOf(source)?.el ?? source, { name: source.dataset.action, params });
  }
  const root = document.getElementById(target.closest("label")?.htmlFor ?? "");
  if (!root || !hosts.has(root) || root.contains(target)) return;
  sendCommand(root, { name: "focus", params: {} });
  const control = labelled(root);
  if (control?.matches("[type=checkbox],[aria-pressed]")) control.click();
}
function clientCommand(event) {
  const { command: name, params, target } = event.detail ?? {};
  const command = { name, params: params ?? {} };
  if (event.target instanceof Element && !target) sendCommand(event.target, command);
  else sendCommandTo(target, command);
}
function serverCommand(event) {
  const { command: name, params, target } = event.detail;
  sendCommandTo(target, { name, params: params ?? {}, fromServer: true });
}
var queue2 = Promise.resolve();
function sendCommand(target, command) {
  const hadHost = hostOf(target);
  queue2 = queue2.then(async () => {
    const host = hostOf(target);
    if (command.name === "focus" && target !== host?.el) {
      target.focus();
      if (target === document.activeElement) return;
    }
    if (!host) {
      if (hadHost) return;
      report(target, `the command "${command.name}" reached no component. Check its target.`);
      return;
    }
    await host.loading;
    host.command(command);
    await settle();
  });
}
async function sendCommandTo(id, command) {
  for (let waited; !byId(id) && waited !== lastReply(); await waited) waited = lastReply();
  const target = byId(id);
  if (target) sendCommand(target, command);
  else report(null, `the command "${command.name}" is for #${id}, but the page has no such id.`);
}

// assets/js/runtime/escape.ts
function routeEscape() {
  window.addEventListener("keydown", offerEscape, true);
  document.addEventListener("keydown", keepEscape);
  document.addEventListener("keyup", keepEscape);
}
var lastEscape;
function offerEscape(event) {
  if (event.key !== "Escape" || event.repeat) return;
  const [layer, target] = [topLayer(), event.target];
  lastEscape = layer && event;
  if (event.isComposing || !layer?.contains(target)) return;
  if (!hostOf(target)?.behaviour?.wantsEscape?.(target)) return;
  const isPassing = () => !(event.currentTarget instanceof Element);
  Object.defineProperty(event, "isComposing", { get: isPassing });
}
function keepEscape(event) {
  if (event.key === "Escape" && lastEscape?.defaultPrevented) event.stopPropagation();
}

// assets/js/live-view/confirm.ts
var QUESTION = "phoenix.link.click";
var answers = /* @__PURE__ */ new WeakMap();
var asking;
var handledClick;
function confirmed(elements) {
  const gesture2 = currentGesture();
  const known = (gesture2 && answers.get(gesture2)) ?? /* @__PURE__ */ new Map();
  if (gesture2) answers.set(gesture2, known);
  return elements.every((el) => {
    if (!el.hasAttribute("data-confirm")) return true;
    if (!known.has(el)) {
      asking = new CustomEvent(QUESTION, { bubbles: true, cancelable: true });
      known.set(el, el.dispatchEvent(asking));
    }
    return known.get(el);
  });
}
function wasRefused(root) {
  const gesture2 = currentGesture();
  const known = (gesture2 && answers.get(gesture2)) ?? [];
  return [...known].some(([el, granted]) => !granted && root.contains(el));
}
function confirmEvent(event, elements) {
  if (event.type === "click") handledClick = event;
  if (confirmed(elements)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
function silenceSecondQuestions() {
  window.addEventListener(
    QUESTION,
    (event) => {
      const isRepeat = event !== asking && !!handledClick?.eventPhase;
      if (isRepeat && event.target.hasAttribute?.("data-confirm")) {
        event.stopImmediatePropagation();
      }
    },
    true
  );
}

// assets/js/runtime/questions.ts
function askQuestionsFirst() {
  silenceSecondQuestions();
  window.addEventListener("click", askBeforeClick, true);
  window.addEventListener("keydown", askBeforeKey, true);
}
function askBeforeClick(click) {
  if (click instanceof MouseEvent && hostOf(click.target)) {
    confirmEvent(click, askers(click.target));
  }
}
function askBeforeKey(event) {
  const target = event.target;
  const root = hostOf(target)?.el;
  const isText = isTextField(target);
  if (!root || event.isComposing || !(event.key === "Enter" || event.key === " " && !isText))
    return;
  const active = document.getElementById(target.getAttribute("aria-activedescendant") ?? "");
  const part = active ?? (!isText && !target.matches("input") && target.hasAttribute("data-part") && target);
  if (part)
    confirmEvent(
      event,
      askers(part).filter((el) => root.contains(el))
    );
}
function askers(target) {
  const around = [];
  for (let el = target; el && !el.matches(OVERLAY); el = el.parentElement) {
    const asksLater = el.matches(`${ROOT}[data-confirm]`) && isControl(el) && !isBox(target);
    if (!asksLater) around.push(el);
  }
  return around;
}

// assets/js/runtime/repair.ts
var LAYER_ATTRS = ["data-nested", "data-has-nested"];
var INHERITED_ATTRS = ["dir", "lang", "disabled"];
var observer;
function watchPatches() {
  observer = new MutationObserver(followScripts);
  observer.observe(document.documentElement, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeOldValue: true
  });
  afterEachPatch(repair);
}
function flushChanges() {
  followScripts(observer.takeRecords());
}
function repair() {
  const restoreFocus = holdFocus();
  const touched = /* @__PURE__ */ new Set();
  const moved = [];
  const restyled = /* @__PURE__ */ new Set();
  for (const record of observer.takeRecords()) {
    const { target, attributeName: name, oldValue } = record;
    const el = target;
    touched.add(hostOf(target));
    for (const host of inheritors(record)) touched.add(host);
    if (!painted.size) continue;
    for (const node of record.removedNodes) {
      if (node.isConnected && node instanceof Element) moved.push(node);
    }
    if (name === "style" && !restyled.has(el)) {
      restyled.add(el);
      restoreStyle(el, oldValue ?? "");
    } else if (name && oldValue !== null && LAYER_ATTRS.includes(name)) {
      el.setAttribute(name, oldValue);
    }
  }
  for (const host of touched) host?.behaviour?.dropStrays?.();
  for (const host of touched) {
    if (host?.el.isConnected && (!host.isEarly || painted.has(host))) host.refresh();
  }
  arrangeAroundModal();
  restoreLayers();
  const disturbed = [];
  for (const host of painted) {
    const shifted = moved.filter((el) => el.contains(host.el) || host.el.contains(el));
    for (const el of shifted) skipAnimations(el.contains(host.el) ? host.el : el);
    if (shifted.length || touched.has(host)) disturbed.push(host.el);
  }
  restoreFocus();
  restoreScroll(disturbed);
  observer.takeRecords();
}
function followScripts(records) {
  const touched = /* @__PURE__ */ new Set();
  for (const record of records) {
    for (const host of inheritors(record)) touched.add(host);
    if (record.type === "childList" && [...record.addedNodes, ...record.removedNodes].some(hasParts)) {
      touched.add(hostOf(record.target));
    }
  }
  for (const host of touched) if (host?.el.isConnected) host.refresh();
  if (records.some(({ type, target }) => type === "childList" && !hostOf(target))) {
    arrangeAroundModal();
  }
}
var hasParts = (node) => node instanceof Element && (node.matches("[data-part]") || !!node.querySelector("[data-part]"));
function inheritors({ target, attributeName }) {
  if (!INHERITED_ATTRS.includes(attributeName)) return [];
  if (attributeName === "lang") return [...target.querySelectorAll(ROOT)].map(hostOf);
  return [...painted].filter(({ el }) => target !== el && target.contains(el));
}

// assets/js/forms/invalid.ts
function exposeHiddenInput(input) {
  if (!input.matches(`${HIDDEN_INPUT}[hidden]`)) return;
  const listening2 = new AbortController();
  const { signal } = listening2;
  const conceal = (event) => {
    listening2.abort();
    if (event.type === "keydown") focusControl(input.closest(ROOT));
    input.style.cssText = "";
  };
  watchStyle(input);
  input.tabIndex = -1;
  input.style.cssText = "display:block!important;position:absolute;width:2rem;height:2rem;opacity:0;pointer-events:none";
  input.addEventListener("keydown", conceal, { signal });
  input.addEventListener(
    "focusout",
    (event) => onRealBlur(event, (isReal) => isReal && conceal(event)),
    { signal }
  );
}

// assets/js/runtime/reveal.ts
function listenForReveals() {
  document.addEventListener("beforematch", ({ target }) => reveal(target), true);
  document.addEventListener("invalid", showInvalid, true);
  window.addEventListener("hashchange", showFragment);
  window.addEventListener("phx:navigate", () => requestAnimationFrame(showFragment));
  document.addEventListener("click", ({ target }) => {
    const link = target.closest?.("a[href]");
    if (link?.hash && link.href === location.href) showFragment();
  });
  if (location.hash) requestAnimationFrame(showFragment);
}
function reveal(target) {
  for (const host of hostsAround(target).reverse()) {
    host.run("revealing", (behaviour) => behaviour.reveal?.(target));
    settle().then(() => skipAnimations(host.el));
  }
}
var isShut = (el) => !!el.closest("[data-part][hidden]");
function showFragment() {
  const id = location.hash.slice(1);
  const target = document.getElementById(id) ?? document.getElementById(decoded(id));
  if (!target || !isShut(target)) return;
  reveal(target);
  settle().then(() => target.scrollIntoView());
}
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
function showInvalid(event) {
  const field = event.target;
  const invalid = (el) => el.matches(":invalid:not(fieldset)");
  if (field !== [...field.form ? fieldsOf(field.form) : [field]].find(invalid)) {
    if (field.matches(HIDDEN_INPUT) || isShut(field)) event.preventDefault();
    return;
  }
  exposeHiddenInput(field);
  if (!isShut(field) || currentGesture()?.isTyping) return;
  event.preventDefault();
  reveal(field);
  settle().then(() => isShut(field) || setTimeout(() => field.reportValidity()));
}

// assets/js/runtime/server-errors.ts
var ERROR = `[aria-invalid=true]:not([data-has-error]), [data-fields][data-invalid],
  .input-error, .select-error, .textarea-error`;
var submitted;
var isAwaited = false;
var marked = /* @__PURE__ */ new Set();
function followServerErrors() {
  requestAnimationFrame(showErrorsOfPage);
  afterEachPatch(() => submitted && queueMicrotask(follow));
  for (const type of ["pointerdown", "keydown"]) {
    window.addEventListener(type, () => isAwaited = false, true);
  }
}
function showErrorsOf(form) {
  submitted = form;
  isAwaited = true;
  follow();
}
async function showErrorsOfPage() {
  const errors = [...document.querySelectorAll(ERROR)].filter((el) => !viewOf(el));
  await Promise.all(errors.flatMap(hostsAround).map((host) => host.loading));
  const form = errors[0] && formOf(errors[0]);
  if (form) showErrorsOf(form);
}
var formOf = (el) => el.form ?? hostOf(el)?.behaviour?.form ?? el.closest("form");
async function follow() {
  const errors = [...document.querySelectorAll(ERROR)].filter(
    (el) => formOf(el) === submitted && !el.closest("[popover][hidden]")
  );
  mark(new Set(errors.flatMap(triggersAround)));
  if (!errors.length && !isAwaited) submitted = void 0;
  const first2 = errors.find((el, index) => !el.contains(errors[index + 1] ?? null));
  if (!first2 || !isAwaited) return;
  isAwaited = false;
  if (!isShut(first2)) return;
  reveal(first2);
  await settle();
  mark(marked);
  const host = hostOf(first2);
  if (host?.behaviour?.form) focusControl(host.el);
  else first2.focus();
}
function triggersAround(error) {
  const openers = hostsAround(error).filter((host) => host.behaviour?.hasPanels);
  return openers.flatMap((host) => {
    host.wake();
    const panels = [...host.el.querySelectorAll("[data-part][id]")].filter(
      (el) => el.contains(error) && hostOf(el) === host
    );
    return panels.flatMap((panel) => {
      const id = CSS.escape(panel.id);
      const opener = host.el.querySelector(`[aria-controls="${id}"],[aria-owns="${id}"]`);
      return opener ?? document.getElementById(panel.getAttribute("aria-labelledby") ?? "") ?? [];
    });
  });
}
function mark(triggers) {
  for (const el of /* @__PURE__ */ new Set([...marked, ...triggers])) {
    setClientAttr(el, "data-has-error", triggers.has(el) ? "" : null);
    setClientAttr(el, "aria-invalid", triggers.has(el) ? "true" : null);
  }
  marked = triggers;
}

// assets/js/runtime/page.ts
var WAKING_EVENTS = [
  "pointerover",
  "pointerdown",
  "focusin",
  "keydown",
  "click",
  "input",
  "contextmenu",
  "dragenter"
];
var listening = false;
function listenToPage() {
  if (listening) return;
  listening = true;
  dropStrayClicks();
  trackGestures();
  evenOutWebKit();
  askQuestionsFirst();
  routeEscape();
  for (const type of WAKING_EVENTS) document.addEventListener(type, wake, true);
  for (const type of ["pointerenter", "mouseenter"]) document.addEventListener(type, () => {
  });
  window.addEventListener("keypress", submitOnEnter);
  document.addEventListener("formdata", dropEmptyValues, true);
  document.addEventListener("submit", noteSubmit, true);
  document.addEventListener("reset", resetForm);
  window.addEventListener("pageshow", followRestoredForms);
  document.addEventListener("visibilitychange", restAll);
  listenForCommands();
  listenForReveals();
  watchPushes(notePush);
  adoptBaseRules();
  trackFocus();
  trackFrames();
  trackScroll();
  watchPatches();
  followServerErrors();
}
function wake(event) {
  const input = event.target;
  const { value } = input;
  for (const host of hostsAround(input)) host.wake(event);
  if (event.type === "input" && input.value !== value) input.value = value;
}
var hostsOf = (elements) => new Set([...elements].flatMap((el) => hostOf(el) ?? []));
function notePush({ source, isSubmit, locked, ack }) {
  if (!(source instanceof HTMLFormElement)) return;
  for (const { behaviour } of painted) {
    if (behaviour?.form === source) behaviour.pushed?.(ack, isSubmit ? "submit" : "change");
  }
  if (!isSubmit) return;
  ack.then(() => {
    refreshAll(hostsOf(locked));
    showErrorsOf(source);
  });
}
function resetForm(event) {
  if (event.defaultPrevented) return;
  const form = event.target;
  const controls = [...hostsOf(fieldsOf(form))].filter((host) => host.behaviour?.form === form);
  for (const host of controls) host.run("resetting", (behaviour) => behaviour.reset?.());
  requestAnimationFrame(() => refreshAll(controls));
}
function refreshAll(hosts2) {
  for (const host of hosts2) if (host.mounted) host.refresh();
}
function followRestoredForms() {
  for (const host of hostsOf(document.querySelectorAll("[data-field]"))) {
    host.run("restoring its value", (behaviour) => behaviour.restored?.());
  }
}

// assets/js/runtime/hook.ts
function mount(hook) {
  meetSocket(hook);
  listenToPage();
  const earlier = hosts.get(hook.el);
  if (earlier && earlier.name !== (hook.el.dataset.component ?? "")) earlier.destroy();
  const host = hosts.get(hook.el) ?? new Host(hook.el);
  host.join(hook);
  if (host.behaviour) host.refresh();
  else startHost(host);
  catchUp();
  flushChanges();
}
var SaladUIHook = {
  mounted() {
    mount(this);
  },
  beforeUpdate() {
    const host = hosts.get(this.el);
    if (host?.offline) host.behaviour?.beforeRejoin?.();
  },
  // Repair happens at the end of the patch. What is left is a root that became another component.
  updated() {
    if (hosts.get(this.el)?.name !== (this.el.dataset.component ?? "")) mount(this);
  },
  disconnected() {
    const host = hosts.get(this.el);
    abandonPushes();
    host?.go("disconnect");
    host?.behaviour?.disconnected?.();
  },
  reconnected() {
    const host = hosts.get(this.el);
    host?.go("join");
    host?.run("reconnecting", (behaviour) => behaviour.reconnected?.());
  },
  destroyed() {
    hosts.get(this.el)?.destroy();
    flushChanges();
  }
};

export {
  settle,
  liveJS,
  toOps,
  anySocket,
  exec,
  viewOf,
  isConnected,
  afterEachPatch,
  beforeFirstJoin,
  teleportedFrom,
  isReplacedForItsId,
  readJson,
  toList,
  camel,
  pascal,
  kebab,
  CLICK_BARRIER,
  markClientOnly,
  setAttr,
  lastReply,
  eventKey,
  readMappings,
  callbackOf,
  eventOf,
  readListeners,
  whenIdle,
  optionAttrs,
  hosts,
  painted,
  joining,
  hostOf,
  Host,
  Presence,
  topLayer,
  setLayer,
  OVER_MODAL,
  trackModal,
  focusWithin,
  onRealBlur,
  markReturnFocus,
  currentGesture,
  isTickingBox,
  isHovered,
  watchStyle,
  writeStyle,
  queryOwn,
  controlOf,
  findParts,
  asButton,
  isControl,
  adoptLabel,
  focusControl,
  hideWithdrawn,
  Control,
  submitFrom,
  confirmed,
  wasRefused,
  flushChanges,
  listenToPage,
  SaladUIHook
};
