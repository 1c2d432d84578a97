import type { Behaviour, Host } from "./host";
/** What can bring a root to life: a `defineComponent` result or a `Component` subclass. */
export interface Factory {
    create(host: Host): Behaviour;
}
/** Imports a component when a page first has one: `() => import("salad_ui/components/select")`. */
export type Loader = () => Promise<unknown>;
/** Makes `data-component="<name>"` work. A later call for the same name replaces an earlier one. */
export declare function register(name: string, component: Factory | Loader): void;
/** The factory for a name, or a promise of it while it loads. */
export declare function lookUp(name: string): Factory | undefined | Promise<Factory | undefined>;
