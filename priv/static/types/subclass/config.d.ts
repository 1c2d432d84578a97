import type { Json } from "../dom/json";
type Table<T> = Record<string, T | undefined>;
/** A function, the name of a method, or else the name of a transition. */
export type Handler = string | ((event: any) => unknown);
type AriaValue = string | number | boolean | null | undefined;
/** What a `Component` subclass returns from `getComponentConfig()`. */
export interface ComponentConfig {
    stateMachine: Table<{
        /** A function or the name of a method. It gets the transition's params. */
        enter?: string | ((params: Json) => unknown);
        exit?: string | ((params: Json) => unknown);
        /** The state that each event leads to. A function that gives none refuses the event. */
        transitions?: Table<string | ((params: Json) => string | null | undefined)>;
    }>;
    /** By state, or `_all`. */
    events?: Table<{
        /** By part, then by DOM event. */
        mouseMap?: Table<Table<Handler>>;
        /** By `event.key`. */
        keyMap?: Table<Handler>;
        /** The part that listens for the keys. The root, if none is given. */
        keyEventTarget?: string;
    }>;
    /** By state, then by part. A part that a state does not name stays as it was. */
    hiddenConfig?: Table<Table<boolean>>;
    /** By part, then by state or `all`. An attribute's name has no `aria-`. */
    ariaConfig?: Table<Table<Table<AriaValue | ((el: HTMLElement) => AriaValue)>>>;
}
export declare const hasTransition: ({ stateMachine }: ComponentConfig, event: string) => boolean;
/** Lists what the config refers to and does not exist. `ownsState` exempts a part's ARIA states. */
export declare function mistakesIn(config: ComponentConfig, component: Json, ownsState: (part: string) => boolean): string[];
export {};
