/** The part of LiveView's hook interface that the core uses. */
export interface LiveHook {
  el: HTMLElement;
  js(): LiveJS;
  liveSocket?: LiveSocket;
}

export interface LiveJS {
  push(el: HTMLElement, event: string, options: object): void;
  patch(href: string, options: { replace: boolean }): void;
  setAttribute(el: HTMLElement, name: string, value: string): void;
  removeAttribute(el: HTMLElement, name: string): void;
}

interface LiveSocket {
  execJS(el: Element, encoded: string): void;
  domCallbacks: { onPatchStart(container: Element): void };
  hasPendingLink(): boolean;
}

let js: LiveJS | undefined;
let socket: LiveSocket | undefined;

/** Any hook's commands work on any element, so the first one serves the whole page. */
export function meetSocket(hook: LiveHook): void {
  js ??= hook.js();
  socket = hook.liveSocket;
}

/** LiveView's commands. There are none before the first hook has mounted. */
export const liveJS = (): LiveJS | undefined => js;

/** One command of an encoded `%JS{}`. */
export type Op = [kind: string, args: Record<string, unknown>];

/** A binding's commands. An event's name stands for a push. */
export function toOps(binding: string | Op[]): Op[] {
  if (typeof binding !== "string") return binding;
  return binding.startsWith("[") ? JSON.parse(binding) : [["push", { event: binding }]];
}

/** Before any hook has mounted, the socket is known only if the app exposes it, as Phoenix's does. */
export const anySocket = (): LiveSocket | undefined =>
  socket ?? (window as { liveSocket?: LiveSocket }).liveSocket;

export const canExec = (): boolean => !!anySocket();

/** Runs commands as if they were bound on `el`. */
export function exec(el: Element, ops: Op[]): void {
  anySocket()?.execJS(el, JSON.stringify(ops));
}
