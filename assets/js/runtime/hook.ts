import { abandonPushes } from "../live-view/pushes";
import { type LiveHook, meetSocket } from "../live-view/socket";
import { Host, hosts } from "./host";
import { catchUp } from "./join-queue";
import { listenToPage } from "./page";
import { startHost } from "./registry";
import { flushChanges } from "./repair";

/** The root may have a host already: one that started before the join, or another component's. */
function mount(hook: LiveHook): void {
  meetSocket(hook);
  listenToPage();
  const earlier = hosts.get(hook.el);
  if (earlier && earlier.name !== (hook.el.dataset.component ?? "")) earlier.destroy();

  const host = hosts.get(hook.el) ?? new Host(hook.el);
  host.join(hook);
  // A component that runs already writes its attributes again, now in a way that patches keep.
  if (host.behaviour) host.refresh();
  else startHost(host);
  catchUp();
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

  // Repair happens at the end of the patch. What is left is a root that became another component.
  updated(this: LiveHook): void {
    if (hosts.get(this.el)?.name !== (this.el.dataset.component ?? "")) mount(this);
  },

  disconnected(this: LiveHook): void {
    const host = hosts.get(this.el);
    abandonPushes();
    host?.go("disconnect");
    host?.behaviour?.disconnected?.();
  },

  reconnected(this: LiveHook): void {
    const host = hosts.get(this.el);
    host?.go("join");
    host?.run("reconnecting", (behaviour) => behaviour.reconnected?.());
  },

  destroyed(this: LiveHook): void {
    hosts.get(this.el)?.destroy();
    flushChanges();
  },
};
