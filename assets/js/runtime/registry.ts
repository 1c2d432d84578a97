import type { Behaviour, Host } from "./host";

/** What can bring a root to life: a `defineComponent` result or a `Component` subclass. */
export interface Factory {
  create(host: Host): Behaviour;
}

/** Imports a component when a page first has one: `() => import("salad_ui/components/select")`. */
export type Loader = () => Promise<unknown>;

const entries = new Map<string, Factory | Loader>();
const loads = new Map<Loader, Promise<void>>();

const isFactory = (entry: unknown): entry is Factory =>
  typeof (entry as Factory | undefined)?.create === "function";

/** Makes `data-component="<name>"` work. A later call for the same name replaces an earlier one. */
export function register(name: string, component: Factory | Loader): void {
  if (!isFactory(component) && typeof component !== "function") {
    throw new TypeError(
      `register("${name}", …) takes a Component subclass, a defineComponent result or a function that imports one`,
    );
  }
  entries.set(name, component);
}

/** The factory for a name, or a promise of it while it loads. */
export function lookUp(name: string): Factory | undefined | Promise<Factory | undefined> {
  const entry = entries.get(name);
  if (!entry || isFactory(entry)) return entry;
  if (!loads.has(entry)) loads.set(entry, load(name, entry));
  return loads.get(entry)?.then(() => [entries.get(name)].find(isFactory));
}

async function load(name: string, loader: Loader): Promise<void> {
  try {
    const loaded = (await loader()) as { default?: unknown } | undefined;
    const factory = [loaded?.default, loaded].find(isFactory);
    if (factory) entries.set(name, factory);
  } catch (error) {
    // The next root that mounts tries again.
    queueMicrotask(() => loads.delete(loader));
    throw error;
  }
}
