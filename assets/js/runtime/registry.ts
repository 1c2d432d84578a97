import { report } from "../dom/errors";
import type { Factory, Host } from "./host";

/** Stands for a component until its code has loaded. `loading.ts` makes these. */
export interface Pending {
  /** What the code gave, once that is there. */
  loaded?: { factory: Factory | undefined };
  load(): Promise<unknown>;
  startLater(host: Host): void;
}

export const entries = new Map<string, Factory | Pending>();

/** For the names that the app does not register itself. */
export const fallbacks = new Map<string, Pending>();

export const isFactory = (entry: unknown): entry is Factory =>
  typeof (entry as Factory | undefined)?.create === "function";

/** Gives a function that brings back what is registered now, if a script replaces it meanwhile. */
export function keepRegistered(): () => void {
  const kept = [...entries];
  return () => {
    for (const [name, entry] of kept) entries.set(name, entry);
  };
}

export function lookUp(name: string): Factory | Pending | undefined {
  const entry = entries.get(name) ?? fallbacks.get(name);
  return entry && !isFactory(entry) && entry.loaded ? entry.loaded.factory : entry;
}

/** Starts a host with what is registered under its name, once that is loaded and can run. */
export function startHost(host: Host): void {
  const entry = lookUp(host.name);
  if (!host.mounted || host.behaviour) return;
  if (entry && !isFactory(entry)) {
    entry.startLater(host);
  } else if (entry && (host.hook || entry.runsEarly)) {
    host.start(entry);
  } else if (host.hook) {
    // Without a hook this is no mistake yet: a later script may still register the component.
    const fix = `Import "salad_ui/components/${host.name}", or register it.`;
    report(host.el, `there is no component "${host.name}". ${fix}`);
  }
}
