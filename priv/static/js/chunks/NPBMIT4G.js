/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  importOnce,
  report
} from "./36YH3LGA.js";

// assets/js/dom/roots.ts
var ROOT = "[data-component][phx-hook]";
function rootsAround(node) {
  const root = node instanceof Element && node.closest(ROOT);
  return root ? [root, ...rootsAround(root.parentElement)] : [];
}
function withFirstRoots(work) {
  if (typeof document === "undefined") return;
  const run = () => work([...document.querySelectorAll("[data-component][phx-hook=SaladUI][id]")]);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", run);
  else queueMicrotask(run);
}

// assets/js/dom/targets.ts
var NOT_TEXT = "button,checkbox,color,file,hidden,image,radio,range,reset,submit".split(",");
var OVERLAY = "[data-part=positioner],[data-part=backdrop]";
var isBox = (node) => node instanceof HTMLInputElement && (node.type === "checkbox" || node.type === "radio");
var isTextInput = (node) => node instanceof HTMLInputElement && !NOT_TEXT.includes(node.type);
var isTextField = (node) => isTextInput(node) || node instanceof HTMLElement && (node.isContentEditable || node.matches("textarea,select"));
function isForeign(event, el) {
  const { target, type } = event;
  if (target === el || !(target instanceof Element)) return false;
  if (!/^(key(down|up|press)|click|dblclick|mousedown)$/.test(type)) return false;
  const root = el.closest(ROOT);
  const overlay = target.closest(OVERLAY);
  if (overlay && el.contains(overlay) && overlay.closest(ROOT) !== root) return true;
  const isOwnPart = target.hasAttribute("data-part") && target.closest(ROOT) === root;
  const leavesField = /^(Escape|Tab)$/.test(event.key);
  return isTextField(target) && !isOwnPart && !leavesField;
}

// assets/js/dom/replay.ts
function replay(event, root) {
  const copy = new event.constructor(event.type, event);
  if (!(copy instanceof KeyboardEvent)) {
    event.target?.dispatchEvent(copy);
    return;
  }
  const focused = document.activeElement;
  const target = root.contains(focused) ? focused : event.target;
  if (target.dispatchEvent(copy) && event.defaultPrevented) actOn(copy, target);
}
function actOn({ key }, target) {
  if (!isTextField(target)) {
    const clicks = { Enter: "button,a[href]", " ": "button,input" }[key];
    if (clicks && target.matches(clicks)) target.click();
  } else if (target === document.activeElement) {
    if (key === "Enter" && target instanceof HTMLInputElement) target.form?.requestSubmit();
    else if (key === "Enter") document.execCommand("insertLineBreak");
    else if (key === "Backspace") document.execCommand("delete");
    else if ([...key].length === 1) document.execCommand("insertText", false, key);
  }
}

// assets/js/runtime/waiting.ts
var POINTER_EVENTS = ["pointerdown", "mousedown", "pointerup", "mouseup", "click", "contextmenu"];
var COMMAND_EVENTS = ["salad_ui:command", "phx:saladui:command"];
var FIELD_KEYS = /^(Enter|Escape|ArrowUp|ArrowDown)$/;
var waiting = /* @__PURE__ */ new WeakMap();
var held = [];
var queue = Promise.resolve();
var isReplaying = false;
function holdEventsUntil(root, start) {
  const attempt = async () => {
    try {
      await start();
      if (waiting.get(root) === attempt) waiting.delete(root);
    } catch (error) {
      report(root, `"${root.dataset.component}" could not be loaded. Check its import.`, error);
    }
  };
  waiting.set(root, attempt);
  return attempt();
}
function listenForHeldEvents() {
  if (typeof window === "undefined") return;
  for (const type of [...POINTER_EVENTS, ...COMMAND_EVENTS, "keydown"]) {
    window.addEventListener(type, hold, true);
  }
  window.addEventListener("online", retryAll);
}
var allRoots = () => [...document.querySelectorAll(ROOT)];
var retryAll = () => allRoots().map((root) => waiting.get(root)?.());
var isBusy = (root) => held.some((roots) => roots.includes(root));
function hold(event) {
  if (isReplaying) return;
  const roots = rootsFor(event).filter((root) => waiting.has(root) || isBusy(root));
  if (!roots.length) return;
  event.stopImmediatePropagation();
  if (!/(pointer|mouse)(down|up)/.test(event.type) && !hasModifier(event)) event.preventDefault();
  const ready = Promise.all(roots.map((root) => waiting.get(root)?.()));
  held.push(roots);
  queue = queue.then(async () => {
    await ready;
    await pauseBefore(event);
    isReplaying = true;
    replay(event, roots[0]);
    isReplaying = false;
    held.shift();
  });
}
function rootsFor(event) {
  const { target, type } = event;
  if (COMMAND_EVENTS.includes(type)) {
    const id = event.detail?.target;
    const el = id ? document.getElementById(String(id).replace(/^#/, "")) : target;
    return [...rootsAround(el).slice(0, 1), ...held.at(-1) ?? []];
  }
  if (!(target instanceof Element)) return [];
  const { key } = event;
  const roots = rootsAround(target);
  if (hasModifier(event)) return key?.length === 1 && !isTextField(target) ? allRoots() : [];
  if (/^(Tab|F\d+)$/.test(key) || event.isComposing) return [];
  if (key === "Escape" || roots.some(isBusy)) return roots;
  if (key && isTextField(target) && !FIELD_KEYS.test(key)) return [];
  const labelled = document.getElementById(target.closest("label")?.htmlFor ?? "");
  if (labelled?.matches(ROOT)) return [labelled];
  const part = target.closest(`[data-part],[data-action],${ROOT}`);
  return part?.matches("[data-part$=content]") ? [] : roots;
}
var hasModifier = (event) => event.ctrlKey || event.metaKey;
async function pauseBefore({ type }) {
  const frames = type === "keydown" ? 2 : 0;
  for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

// assets/js/runtime/registry.ts
var entries = /* @__PURE__ */ new Map();
var fallbacks = /* @__PURE__ */ new Map();
var loaded = /* @__PURE__ */ new Map();
var isFactory = (entry) => typeof entry?.create === "function";
function register(name, component) {
  if (!isFactory(component) && typeof component !== "function") {
    throw new TypeError(
      `register("${name}", \u2026) takes a Component subclass, a defineComponent result or a function that imports one`
    );
  }
  entries.set(name, component);
  if (!isFactory(component)) listenForHeldEvents();
}
function registerFallbacks(loaders) {
  for (const [name, loader] of Object.entries(loaders)) fallbacks.set(name, loader);
  listenForHeldEvents();
}
function keepRegistered() {
  const kept = [...entries];
  return () => {
    for (const [name, entry] of kept) entries.set(name, entry);
  };
}
function lookUp(name) {
  const entry = entries.get(name) ?? fallbacks.get(name);
  return entry && !isFactory(entry) && loaded.has(entry) ? loaded.get(entry) : entry;
}
async function loadComponent(name) {
  const entry = lookUp(name);
  if (!entry || isFactory(entry)) return entry;
  const restore = keepRegistered();
  const module = await importOnce(entry);
  const factory = [module?.default, module, entries.get(name)].find(isFactory);
  if (!loaded.has(entry)) loaded.set(entry, factory);
  if (entry === fallbacks.get(name)) restore();
  return loaded.get(entry);
}
function startHost(host) {
  const entry = lookUp(host.name);
  if (!entry || isFactory(entry)) {
    startWith(host, entry);
    return;
  }
  host.loading = holdEventsUntil(host.el, async () => {
    startWith(host, await loadComponent(host.name));
    if (host.el.matches(":hover,:focus-within")) host.wake();
  });
}
function startWith(host, factory) {
  if (!host.mounted || host.behaviour) return;
  if (factory && (host.hook || factory.runsEarly)) {
    host.start(factory);
  } else if (host.hook) {
    const fix = `Import "salad_ui/components/${host.name}", or register it.`;
    report(host.el, `there is no component "${host.name}". ${fix}`);
  }
}

export {
  ROOT,
  withFirstRoots,
  OVERLAY,
  isBox,
  isTextInput,
  isTextField,
  isForeign,
  holdEventsUntil,
  register,
  registerFallbacks,
  keepRegistered,
  loadComponent,
  startHost
};
