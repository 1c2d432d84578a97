import { allowExactCopies } from "../live-view/copies";
import type { LiveHook } from "../live-view/types";
import { Host, hosts } from "./host";
import { listenToPage } from "./page";
import { flushChanges } from "./repair";

function mount(hook: LiveHook): void {
  listenToPage(hook);
  new Host(hook).mount();
  flushChanges();
}

/** The one hook: `new LiveSocket("/live", Socket, { hooks: { SaladUI: SaladUIHook } })`. */
export const SaladUIHook = {
  mounted(this: LiveHook): void {
    mount(this);
  },

  beforeUpdate(this: LiveHook): void {
    const host = hosts.get(this.el);
    if (host?.offline) host.behaviour?.beforeRejoin?.();
  },

  // Repair happens on `phx:update`. What is left is a root that became another component.
  updated(this: LiveHook): void {
    const host = hosts.get(this.el);
    if (host?.name === (this.el.dataset.component ?? "")) return;
    host?.destroy();
    mount(this);
  },

  disconnected(this: LiveHook): void {
    const host = hosts.get(this.el);
    allowExactCopies();
    if (host) host.offline = true;
    host?.behaviour?.disconnected?.();
  },

  reconnected(this: LiveHook): void {
    const host = hosts.get(this.el);
    if (host) host.offline = false;
    host?.run("reconnecting", (behaviour) => behaviour.reconnected?.());
  },

  destroyed(this: LiveHook): void {
    hosts.get(this.el)?.destroy();
    flushChanges();
  },
};
