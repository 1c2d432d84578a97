import type { LiveJS } from "./live";
import { type Json } from "./options";
/** An encoded `%JS{}`. */
type Op = [kind: string, args: Json];
export type Handler = string | Op[];
/** The one spelling of a client event. */
export declare const eventKey: (event: string) => string;
/** Reads `data-event-mappings`: each client event with its handler. */
export declare function readMappings(el: Element): Record<string, Handler>;
/** The Zag callback behind a client event: `value-changed` comes from `onValueChange`. */
export declare function callbackOf(event: string): string;
export declare const eventOf: (callback: string) => string;
/** Reads `data-listeners`: each Zag callback with where it goes, `"server"` or `"client"`. */
export declare function readListeners(el: Element): Record<string, string[]>;
/** Zag's details as plain JSON: no nodes, DOM events or functions. */
export declare function toPayload(details: unknown): Json;
/** Runs a handler for the component at `root`. Gives the acknowledgement of its last push. */
export declare function runHandler(js: LiveJS, root: HTMLElement, source: HTMLElement, handler: Handler, payload: Json): Promise<unknown> | undefined;
export {};
