import { report } from "../dom/errors";
import type { Factory, Host } from "./host";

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

/** Starts a host with what is registered under its name, once that is loaded and can run. */
export function startHost(host: Host): void {
  const entry = entries.get(host.name);
  if (!entry || isFactory(entry)) {
    startWith(host, entry);
    return;
  }
  if (!loads.has(entry)) loads.set(entry, load(host.name, entry));
  host.loading = loads.get(entry)?.then(
    () => startWith(host, [entries.get(host.name)].find(isFactory)),
    (error) => report(host.el, `"${host.name}" could not be loaded. Check its import.`, error),
  );
}

function startWith(host: Host, factory: Factory | undefined): void {
  if (!host.mounted || host.behaviour) return;
  if (factory && (host.hook || factory.runsEarly)) {
    host.start(factory);
  } else if (host.hook) {
    // Without a hook this is no mistake yet: a later script may still register the component.
    const fix = `Import "salad_ui/components/${host.name}", or register it.`;
    report(host.el, `there is no component "${host.name}". ${fix}`);
  }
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
