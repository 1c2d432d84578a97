import { settle } from "../dom/settle";
import { anySocket } from "./socket";

const beforePatch = new Set<() => void>();
const watched = new WeakSet<object>();

/**
 * Runs `work` synchronously at the start of every patch. That needs the socket, so call this again
 * once a hook has mounted: the same `work` is added only once.
 */
export function beforeEachPatch(work: () => void): void {
  beforePatch.add(work);
  const callbacks = anySocket()?.domCallbacks;
  if (!callbacks || watched.has(callbacks)) return;
  watched.add(callbacks);
  const { onPatchStart } = callbacks;
  callbacks.onPatchStart = (container) => {
    for (const job of beforePatch) job();
    onPatchStart(container);
  };
}

/**
 * Runs `send`, and then `work` as the reply to its last push arrives, just before that reply's
 * patch. Resolves to whether anything was pushed. If the connection is lost, `work` never runs.
 */
export async function beforeReply(send: () => void, work: () => void): Promise<boolean> {
  let last: CustomEvent<{ ref: number }> | undefined;
  const note = (event: Event) => {
    last = event as typeof last;
  };
  document.addEventListener("phx:push", note);
  send();
  // A component pushes once it has settled.
  await settle();
  document.removeEventListener("phx:push", note);
  last?.target?.addEventListener(`phx:undo-loading:${last.detail.ref}`, work, { once: true });
  return !!last;
}
