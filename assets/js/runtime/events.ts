import { camel, kebab, pascal } from "../dom/names";
import type { LiveJS, PushEvent } from "../live-view/types";
import { type Json, readJson } from "./options";

/** An encoded `%JS{}`. */
type Op = [kind: string, args: Json];
export type Handler = string | Op[];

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

/** Runs a handler for the component at `root`. Gives the acknowledgement of its last push. */
export function runHandler(
  js: LiveJS,
  root: HTMLElement,
  source: HTMLElement,
  handler: Handler,
  payload: Json,
): Promise<unknown> | undefined {
  let ack: Promise<unknown> | undefined;
  for (const [kind, args] of toOps(handler)) {
    if (kind !== "push") {
      js.exec(JSON.stringify([[kind, args]]));
      continue;
    }
    const target =
      args.target ?? source.getAttribute("phx-target") ?? root.getAttribute("phx-target") ?? root;
    const value = { ...phxValues(source), ...payload, ...args.value };
    ack = push(js, root, args.event, { ...args, target, value });
  }
  return ack;
}

function toOps(handler: Handler): Op[] {
  if (typeof handler !== "string") return handler;
  return handler.startsWith("[") ? JSON.parse(handler) : [["push", { event: handler }]];
}

function phxValues(el: Element): Json {
  const attrs = [...el.attributes].filter(({ name }) => name.startsWith("phx-value-"));
  return Object.fromEntries(attrs.map(({ name, value }) => [name.slice(10), value]));
}

/**
 * LiveView holds back patches to the element that pushes, until the reply. So a throwaway element
 * pushes from inside the component, and then waits for the reply where no patch can remove it.
 */
function push(
  js: LiveJS,
  root: Element,
  event: string,
  options: Json,
): Promise<unknown> | undefined {
  const messenger = document.createElement("meta");
  let ack: Promise<unknown> | undefined;
  messenger.addEventListener("phx:push", (pushed) => {
    ack = (pushed as PushEvent).detail.loadingComplete;
  });
  root.append(messenger);
  try {
    js.push(messenger, event, options);
  } finally {
    messenger.remove();
  }
  if (ack) document.head.append(messenger);
  ack?.then(() => messenger.remove());
  return ack;
}
