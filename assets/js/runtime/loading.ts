// Components whose code is imported when a page first has one. `defineComponent` does without this
// file, so an app that imports all of its components itself gets none of it.
import type { Factory, Host } from "./host";
import { importOnce } from "./imports";
import {
  entries,
  fallbacks,
  isFactory,
  keepRegistered,
  lookUp,
  type Pending,
  startHost,
} from "./registry";
import { holdEventsUntil, listenForHeldEvents } from "./waiting";

/** Imports a component when a page first has one: `() => import("./rating")`. */
export type Loader = () => Promise<unknown>;

/** Makes `data-component="<name>"` work. A later call for the same name replaces an earlier one. */
export function register(name: string, component: Factory | Loader): void {
  if (isFactory(component)) {
    entries.set(name, component);
  } else if (typeof component === "function") {
    entries.set(name, pending(name, component));
    listenForHeldEvents();
  } else {
    throw new TypeError(
      `register("${name}", …) takes a Component subclass, a defineComponent result or a function that imports one`,
    );
  }
}

/** Gives loaders for the names that the app does not register itself. */
export function registerFallbacks(loaders: Record<string, Loader>): void {
  for (const [name, loader] of Object.entries(loaders)) fallbacks.set(name, pending(name, loader));
  listenForHeldEvents();
}

/** Imports the code of a component, if that is still to do. */
export async function loadComponent(name: string): Promise<void> {
  const entry = lookUp(name);
  if (!isFactory(entry)) await entry?.load();
}

function pending(name: string, loader: Loader): Pending {
  const entry: Pending = {
    async load() {
      const restore = keepRegistered();
      const module = (await importOnce(loader)) as { default?: unknown } | undefined;
      entry.loaded ??= { factory: [module?.default, module, entries.get(name)].find(isFactory) };
      // A script registers the components that it imports too, but the app's own must stay.
      if (entry === fallbacks.get(name)) restore();
    },

    startLater(host: Host) {
      host.loading = holdEventsUntil(host.el, async () => {
        await loadComponent(name);
        startHost(host);
        if (host.el.matches(":hover,:focus-within")) host.wake(new Event("pointerover"));
      });
    },
  };
  return entry;
}
