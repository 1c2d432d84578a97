import type { Factory, Host } from "./host";
/** Imports a component when a page first has one: `() => import("salad_ui/components/select")`. */
export type Loader = () => Promise<unknown>;
/** Makes `data-component="<name>"` work. A later call for the same name replaces an earlier one. */
export declare function register(name: string, component: Factory | Loader): void;
/** Starts a host with what is registered under its name, once that is loaded and can run. */
export declare function startHost(host: Host): void;
