import { type Json, readJson } from "../dom/json";
import { camel, kebab, pascal } from "../dom/names";
import { phxValues } from "../live-view/bindings";
import { push } from "../live-view/pushes";
import type { Op } from "../live-view/socket";

/** An event's name, or an encoded `%JS{}`. */
export type Handler = string | Op[];

const SOLE_PART = ":scope:has(> [data-field]) > :is(input,button)[data-part]";

const ALIASES: Record<string, string> = { open: "opened", close: "closed" };

/** The one spelling of a client event. */
export const eventKey = (event: string): string => ALIASES[event] ?? kebab(event);

/** Reads `data-event-mappings`: each client event with its handler. */
export function readMappings(el: Element): Record<string, Handler> {
  const mappings: Record<string, Handler> = {};
  for (const [event, handler] of Object.entries(readJson<Json>(el, "data-event-mappings", {}))) {
    if (handler) mappings[eventKey(event)] = handler.ops ?? handler;
  }
  return mappings;
}

/** The Zag callback behind a client event: `value-changed` comes from `onValueChange`. */
export function callbackOf(event: string): string {
  return /^(opened|closed)$/.test(event)
    ? "onOpenChange"
    : `on${pascal(event.replace(/changed$/, "change"))}`;
}

export const eventOf = (callback: string): string =>
  kebab(callback.slice(2)).replace(/change$/, "changed");

/** Reads `data-listeners`: each Zag callback with where it goes, `"server"` or `"client"`. */
export function readListeners(el: Element): Record<string, string[]> {
  const list = readJson<(string | string[])[]>(el, "data-listeners", []);
  const isOneEntry = list.includes("client") || list.includes("server");
  const listeners: Record<string, string[]> = {};
  for (const entry of isOneEntry ? [list] : list) {
    const [name = "", ...sides] = [entry].flat(2);
    const callback = /^on[A-Z]/.test(camel(name)) ? camel(name) : `on${pascal(name)}Change`;
    listeners[callback] = sides.length ? sides : ["server"];
  }
  return listeners;
}

/** Zag's details as plain JSON: no nodes, DOM events or functions. */
export function toPayload(details: unknown): Json {
  const wrapped =
    typeof details === "object" && !Array.isArray(details) ? details : { value: details };
  const plain = (_key: string, value: unknown) =>
    value instanceof Node || value instanceof Event ? undefined : value;
  return JSON.parse(JSON.stringify(wrapped, plain) ?? "{}") ?? {};
}

/**
 * Runs one push of a handler. It goes to its own target, else to the `phx-target` of the item or of
 * the root, else to the LiveComponent or LiveView that the root is in. An empty target
 * stands for the LiveView alone in that last step. An item's `data-asker` names another LiveView
 * to push from.
 */
export function pushFrom(
  root: HTMLElement,
  source: HTMLElement,
  args: Json,
  payload: Json,
): Promise<unknown> | undefined {
  const bound = source.getAttribute("phx-target") ?? root.getAttribute("phx-target");
  const from = document.getElementById(source.dataset.asker ?? "") ?? root;
  const target = args.target || (bound ?? args.target ?? from);
  // A control that is one box or one button puts the caller's attributes on that.
  const box = source === root && root.querySelector(SOLE_PART);
  const value = { ...(box ? phxValues(box) : {}), ...phxValues(source), ...payload, ...args.value };
  return push(from, args.event, { ...args, target, value });
}
