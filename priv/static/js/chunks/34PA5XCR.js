/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  importOnce
} from "./T7UVKEHV.js";
import {
  ROOT,
  byId,
  isTextField,
  rootsAround
} from "./OUZJWM33.js";
import {
  entries,
  fallbacks,
  isFactory,
  keepRegistered,
  lookUp,
  startHost
} from "./XBMUADJX.js";
import {
  report
} from "./XFDZKFRB.js";

// assets/js/dom/replay.ts
function replay(event, root) {
  if (event instanceof SubmitEvent) {
    const { target: target2, submitter } = event;
    HTMLFormElement.prototype.requestSubmit.call(target2, submitter?.isConnected ? submitter : null);
    return;
  }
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
      const fix = "Check its import, or reload: a deploy may have removed its file.";
      report(root, `"${root.dataset.component}" could not be loaded. ${fix}`, error);
    }
  };
  waiting.set(root, attempt);
  return attempt();
}
function listenForHeldEvents() {
  if (typeof window === "undefined") return;
  for (const type of [...POINTER_EVENTS, ...COMMAND_EVENTS, "keydown", "submit"]) {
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
    const el = id ? byId(id) : target;
    return [...rootsAround(el).slice(0, 1), ...held.at(-1) ?? []];
  }
  if (!(target instanceof Element)) return [];
  if (type === "submit") return held.flat().filter((root) => target.contains(root));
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

// assets/js/runtime/loading.ts
function register(name, component) {
  if (isFactory(component)) {
    entries.set(name, component);
  } else if (typeof component === "function") {
    entries.set(name, pending(name, component));
    listenForHeldEvents();
  } else {
    throw new TypeError(
      `register("${name}", \u2026) takes a Component subclass, a defineComponent result or a function that imports one`
    );
  }
}
function registerFallbacks(loaders) {
  for (const [name, loader] of Object.entries(loaders)) fallbacks.set(name, pending(name, loader));
  listenForHeldEvents();
}
async function loadComponent(name) {
  const entry = lookUp(name);
  if (!isFactory(entry)) await entry?.load();
}
function pending(name, loader) {
  const entry = {
    async load() {
      const restore = keepRegistered();
      const module = await importOnce(loader);
      entry.loaded ??= { factory: [module?.default, module, entries.get(name)].find(isFactory) };
      if (entry === fallbacks.get(name)) restore();
    },
    startLater(host) {
      host.loading = holdEventsUntil(host.el, async () => {
        await loadComponent(name);
        startHost(host);
        if (host.el.matches(":hover,:focus-within")) host.wake(new Event("pointerover"));
      });
    }
  };
  return entry;
}

export {
  holdEventsUntil,
  register,
  registerFallbacks,
  loadComponent
};
