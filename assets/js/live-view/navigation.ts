import { lastReply } from "./pushes";
import { anySocket } from "./socket";

const POLL_MS = 20;

/**
 * Resolves once the page shows the outcome of all that it has asked of the server. LiveView has no
 * event for the end of a patch that Back has started, so this asks until it is over.
 */
export async function caughtUp(): Promise<void> {
  await lastReply();
  while (anySocket()?.hasPendingLink()) await new Promise((next) => setTimeout(next, POLL_MS));
}
