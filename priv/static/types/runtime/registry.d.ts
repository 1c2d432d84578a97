import type { Factory, Host } from "./host";
/** Imports a component when a page first has one: `() => import("./rating")`. */
export type Loader = () => Promise<unknown>;
/** Makes `data-component="<name>"` work. A later call for the same name replaces an earlier one. */
export declare function register(name: string, component: Factory | Loader): void;
/** Gives loaders for the names that the app does not register itself. */
export declare function registerFallbacks(loaders: Record<string, Loader>): void;
/** Gives a function that brings back what is registered now, if a script replaces it meanwhile. */
export declare function keepRegistered(): () => void;
/** Resolves to what is registered under a name, and imports it first if need be. */
export declare function loadComponent(name: string): Promise<Factory | undefined>;
/** Starts a host with what is registered under its name, once that is loaded and can run. */
export declare function startHost(host: Host): void;
