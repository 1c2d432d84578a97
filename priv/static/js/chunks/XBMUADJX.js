/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  report
} from "./XFDZKFRB.js";

// assets/js/runtime/registry.ts
var entries = /* @__PURE__ */ new Map();
var fallbacks = /* @__PURE__ */ new Map();
var isFactory = (entry) => typeof entry?.create === "function";
function keepRegistered() {
  const kept = [...entries];
  return () => {
    for (const [name, entry] of kept) entries.set(name, entry);
  };
}
function lookUp(name) {
  const entry = entries.get(name) ?? fallbacks.get(name);
  return entry && !isFactory(entry) && entry.loaded ? entry.loaded.factory : entry;
}
function startHost(host) {
  const entry = lookUp(host.name);
  if (!host.mounted || host.behaviour) return;
  if (entry && !isFactory(entry)) {
    entry.startLater(host);
  } else if (entry && (host.hook || entry.runsEarly)) {
    host.start(entry);
  } else if (host.hook) {
    const fix = `Import "salad_ui/components/${host.name}", or register it.`;
    report(host.el, `there is no component "${host.name}". ${fix}`);
  }
}

export {
  entries,
  fallbacks,
  isFactory,
  keepRegistered,
  lookUp,
  startHost
};
