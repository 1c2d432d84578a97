import { type Json } from "../dom/json";
import type { Op } from "../live-view/socket";
/** An event's name, or an encoded `%JS{}`. */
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
/**
 * Runs one push of a handler. It goes to its own target, else to the `phx-target` of the item or of
 * the root, else to the LiveComponent or LiveView that the root is in. An empty target
 * stands for the LiveView alone in that last step. An item's `data-asker` names another LiveView
 * to push from.
 */
export declare function pushFrom(root: HTMLElement, source: HTMLElement, args: Json, payload: Json): Promise<unknown> | undefined;
