/** The part of LiveView's hook interface that the core uses. */
export interface LiveHook {
    el: HTMLElement;
    js(): LiveJS;
    liveSocket?: LiveSocket;
}
export interface LiveJS {
    push(el: HTMLElement, event: string, options: object): void;
    patch(href: string, options: {
        replace: boolean;
    }): void;
    setAttribute(el: HTMLElement, name: string, value: string): void;
    removeAttribute(el: HTMLElement, name: string): void;
}
interface LiveSocket {
    execJS(el: Element, encoded: string): void;
    domCallbacks: {
        onPatchStart(container: Element): void;
    };
    hasPendingLink(): boolean;
}
/** Any hook's commands work on any element, so the first one serves the whole page. */
export declare function meetSocket(hook: LiveHook): void;
/** LiveView's commands. There are none before the first hook has mounted. */
export declare const liveJS: () => LiveJS | undefined;
/** One command of an encoded `%JS{}`. */
export type Op = [kind: string, args: Record<string, unknown>];
/** A binding's commands. An event's name stands for a push. */
export declare function toOps(binding: string | Op[]): Op[];
/** Before any hook has mounted, the socket is known only if the app exposes it, as Phoenix's does. */
export declare const anySocket: () => LiveSocket | undefined;
export declare const canExec: () => boolean;
/** Runs commands as if they were bound on `el`. */
export declare function exec(el: Element, ops: Op[]): void;
export {};
