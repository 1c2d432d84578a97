import type { Factory, Host } from "./host";
/** Stands for a component until its code has loaded. `loading.ts` makes these. */
export interface Pending {
    /** What the code gave, once that is there. */
    loaded?: {
        factory: Factory | undefined;
    };
    load(): Promise<unknown>;
    startLater(host: Host): void;
}
export declare const entries: Map<string, Factory | Pending>;
/** For the names that the app does not register itself. */
export declare const fallbacks: Map<string, Pending>;
export declare const isFactory: (entry: unknown) => entry is Factory;
/** Gives a function that brings back what is registered now, if a script replaces it meanwhile. */
export declare function keepRegistered(): () => void;
export declare function lookUp(name: string): Factory | Pending | undefined;
/** Starts a host with what is registered under its name, once that is loaded and can run. */
export declare function startHost(host: Host): void;
