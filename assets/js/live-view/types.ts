/** The part of LiveView's hook interface that the core uses. */
export interface LiveHook {
  el: HTMLElement;
  js(): LiveJS;
}

export interface LiveJS {
  exec(encoded: string): void;
  push(el: HTMLElement, event: string, options: object): void;
  setAttribute(el: HTMLElement, name: string, value: string): void;
  removeAttribute(el: HTMLElement, name: string): void;
}

/** What LiveView dispatches on each element that it marks as loading for a push. */
export type PushEvent = CustomEvent<{
  eventType: string;
  lockElements: Element[];
  loadingComplete: Promise<unknown>;
}>;
