import { report } from "../dom/errors";
import type { Factory, Host } from "./host";
import { importOnce } from "./imports";
import { holdEventsUntil, listenForHeldEvents } from "./waiting";

/** Imports a component when a page first has one: `() => import("./rating")`. */
export type Loader = () => Promise<unknown>;

const entries = new Map<string, Factory | Loader>();
const fallbacks = new Map<string, Loader>();
const loaded = new Map<Loader, Factory | undefined>();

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
  if (!isFactory(component)) listenForHeldEvents();
}

/** Gives loaders for the names that the app does not register itself. */
export function registerFallbacks(loaders: Record<string, Loader>): void {
  for (const [name, loader] of Object.entries(loaders)) fallbacks.set(name, loader);
  listenForHeldEvents();
}

/** Gives a function that brings back what is registered now, if a script replaces it meanwhile. */
export function keepRegistered(): () => void {
  const kept = [...entries];
  return () => {
    for (const [name, entry] of kept) entries.set(name, entry);
  };
}

/** What is registered under a name: a loader only for as long as it has not loaded. */
function lookUp(name: string): Factory | Loader | undefined {
  const entry = entries.get(name) ?? fallbacks.get(name);
  return entry && !isFactory(entry) && loaded.has(entry) ? loaded.get(entry) : entry;
}

/** Resolves to what is registered under a name, and imports it first if need be. */
export async function loadComponent(name: string): Promise<Factory | undefined> {
  const entry = lookUp(name);
  if (!entry || isFactory(entry)) return entry;

  const restore = keepRegistered();
  const module = (await importOnce(entry)) as { default?: unknown } | undefined;
  const factory = [module?.default, module, entries.get(name)].find(isFactory);
  if (!loaded.has(entry)) loaded.set(entry, factory);
  // A script registers the components that it imports too, but the app's own must stay.
  if (entry === fallbacks.get(name)) restore();
  return loaded.get(entry);
}

/** Starts a host with what is registered under its name, once that is loaded and can run. */
export function startHost(host: Host): void {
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
