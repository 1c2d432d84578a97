import type { Factory } from "./host";
/** Imports a component when a page first has one: `() => import("./rating")`. */
export type Loader = () => Promise<unknown>;
/** Makes `data-component="<name>"` work. A later call for the same name replaces an earlier one. */
export declare function register(name: string, component: Factory | Loader): void;
/** Gives loaders for the names that the app does not register itself. */
export declare function registerFallbacks(loaders: Record<string, Loader>): void;
/** Imports the code of a component, if that is still to do. */
export declare function loadComponent(name: string): Promise<void>;
