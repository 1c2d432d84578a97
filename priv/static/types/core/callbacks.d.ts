import type { AnyDefinition, Context } from "./definition";
import type { Host } from "./host";
import type { Json } from "./options";
type Callback = (details: Json) => void;
/** The Zag callbacks that the root's event mappings and listeners ask for. */
export declare function eventCallbacks(host: Host, definition: AnyDefinition, context: Context): Record<string, Callback>;
/** The options that a component takes from the page around it. */
export declare function inheritedProps(el: HTMLElement): Json;
export {};
