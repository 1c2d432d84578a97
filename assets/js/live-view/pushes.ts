import { clientOnly } from "../dom/client-only";
import { keepCopiesClean } from "./copies";
import { liveJS } from "./socket";

/** What LiveView dispatches on each element that it marks as loading for a push. */
type PushEvent = CustomEvent<{
  eventType: string;
  lockElements: Element[];
  loadingComplete: Promise<unknown>;
}>;

/** Something that LiveView has sent: a binding's event, a form's, or one of ours. */
export interface Push {
  source: Element;
  isSubmit: boolean;
  /** The elements that take no patch until the reply. */
  locked: Element[];
  /** Resolves on the reply. If the connection is lost first, it never does. */
  ack: Promise<unknown>;
}

/** For each push that has no reply yet, what ends the wait for it. */
const unanswered = new Set<() => void>();
let latest: Promise<unknown> = Promise.resolve();

/** Resolves once the latest push has its reply, or never will. */
export const lastReply = (): Promise<unknown> => latest;

/** Stops waiting for replies, which are lost when the connection is. */
export function abandonPushes(): void {
  for (const end of unanswered) end();
}

function answeredOrLost(ack: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      unanswered.delete(end);
      resolve();
    };
    unanswered.add(end);
    ack.then(end);
  });
}

export function watchPushes(listener: (push: Push) => void): void {
  document.addEventListener("phx:push", (event) => {
    const { lockElements: locked, loadingComplete: ack, eventType } = (event as PushEvent).detail;
    const isSubmit = eventType === "submit";
    keepCopiesClean(locked);
    if (isSubmit) locked.forEach(disownLocks);
    latest = answeredOrLost(ack);
    listener({ source: event.target as Element, isSubmit, locked, ack });
  });
  window.addEventListener("phx:page-loading-start", (event) => {
    if (/^(error|redirect)$/.test((event as CustomEvent).detail?.kind)) abandonPushes();
  });
}

/**
 * For a submit, LiveView disables a form's elements, and notes which were so already, to put that
 * back later. If it put back a `disabled` of ours, that would look like the server's, and stay.
 */
function disownLocks(el: Element): void {
  for (const name of clientOnly(el)) {
    const note = `data-phx-${name}`;
    if (el.getAttribute(note) === "true") el.setAttribute(note, "false");
  }
}

/**
 * Pushes an event from inside `root`, and gives its acknowledgement if it went out.
 *
 * LiveView holds back patches to the element that pushes, until the reply. So a throwaway element
 * pushes, and then waits for the reply in the head, where no patch can remove it.
 */
export function push(root: Element, event: string, options: object): Promise<unknown> | undefined {
  const messenger = document.createElement("meta");
  let ack: Promise<unknown> | undefined;
  messenger.addEventListener("phx:push", (pushed) => {
    ack = (pushed as PushEvent).detail.loadingComplete;
  });
  root.append(messenger);
  try {
    liveJS()?.push(messenger, event, options);
  } finally {
    messenger.remove();
  }
  if (!ack) return;
  document.head.append(messenger);
  answeredOrLost(ack).then(() => messenger.remove());
  return ack;
}
