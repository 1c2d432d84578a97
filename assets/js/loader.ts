// All that `salad_ui/lazy` puts on every page. The core loads with a page's first component.
import { withFirstRoots } from "./dom/roots";
import type { LiveHook } from "./live-view/socket";
import type { SaladUIHook as Hook } from "./runtime/hook";
import { importOnce } from "./runtime/imports";
import { loadComponent } from "./runtime/loading";
import { holdEventsUntil } from "./runtime/waiting";

export { register, registerFallbacks } from "./runtime/loading";

let core: typeof Hook | undefined;

/** The hooks that mounted before the core was there, and whether each has lost its connection. */
const mounted = new Map<LiveHook, { offline: boolean }>();

const importCore = () => import("./runtime/hook");

async function loadCore(): Promise<void> {
  core = (await importOnce(importCore)).SaladUIHook;
  for (const [hook, { offline }] of mounted) {
    core.mounted.call(hook);
    if (offline) core.disconnected.call(hook);
  }
  mounted.clear();
}

function prepare(root: HTMLElement): void {
  holdEventsUntil(root, () =>
    Promise.all([loadCore(), loadComponent(root.dataset.component ?? "")]),
  );
}

/** The one hook: `new LiveSocket("/live", Socket, { hooks: { SaladUI: SaladUIHook } })`. */
export const SaladUIHook: typeof Hook = {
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
  },
};

withFirstRoots((roots) => roots.forEach(prepare));
