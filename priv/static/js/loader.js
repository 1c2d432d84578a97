/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  holdEventsUntil,
  loadComponent,
  register,
  registerFallbacks
} from "./chunks/34PA5XCR.js";
import {
  importOnce
} from "./chunks/T7UVKEHV.js";
import {
  withFirstRoots
} from "./chunks/OUZJWM33.js";
import "./chunks/XBMUADJX.js";
import "./chunks/XFDZKFRB.js";

// assets/js/loader.ts
var core;
var mounted = /* @__PURE__ */ new Map();
var importCore = () => import("./runtime/hook.js");
async function loadCore() {
  core = (await importOnce(importCore)).SaladUIHook;
  for (const [hook, { offline }] of mounted) {
    core.mounted.call(hook);
    if (offline) core.disconnected.call(hook);
  }
  mounted.clear();
}
function prepare(root) {
  holdEventsUntil(
    root,
    () => Promise.all([loadCore(), loadComponent(root.dataset.component ?? "")])
  );
}
var SaladUIHook = {
  mounted() {
    if (core) return core.mounted.call(this);
    mounted.set(this, { offline: false });
    prepare(this.el);
  },
  beforeUpdate() {
    core?.beforeUpdate.call(this);
  },
  updated() {
    core?.updated.call(this);
  },
  disconnected() {
    if (core) core.disconnected.call(this);
    else mounted.set(this, { offline: true });
  },
  reconnected() {
    if (core) core.reconnected.call(this);
    else mounted.set(this, { offline: false });
  },
  destroyed() {
    if (!mounted.delete(this)) core?.destroyed.call(this);
  }
};
withFirstRoots((roots) => roots.forEach(prepare));
export {
  SaladUIHook,
  register,
  registerFallbacks
};
