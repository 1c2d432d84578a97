import { report } from "../dom/errors";
import { firstTabbable } from "../dom/focus";
import { settle } from "../dom/settle";
import { type Command, hostOf } from "./host";

/** One queue for the page, so that a chain runs in order even across components. */
let queue: Promise<unknown> = Promise.resolve();

/** Runs a command on the nearest component at or above `target`. */
export function sendCommand(target: Element, command: Command): void {
  const hadHost = hostOf(target);
  queue = queue.then(async () => {
    const host = hostOf(target);
    if (command.name === "focus" && target !== host?.el) {
      (target as HTMLElement).focus();
      if (target === document.activeElement) return;
    }
    if (!host) {
      // One that has left since, as in a navigation, is no mistake.
      if (hadHost) return;
      report(target, `the command "${command.name}" reached no component. Check its target.`);
      return;
    }
    await host.loading;
    host.command(command);
    await settle();
  });
}

/** Sends to an id. A target inside a locked form is in the page only once `unlocked` resolves. */
export async function sendCommandTo(
  id: string,
  command: Command,
  unlocked: () => Promise<unknown>,
): Promise<void> {
  const find = () => document.getElementById(String(id).replace(/^#/, ""));
  for (let waited: unknown; !find() && waited !== unlocked(); await waited) waited = unlocked();
  const target = find();
  if (target) sendCommand(target, command);
  else report(null, `the command "${command.name}" is for #${id}, but the page has no such id.`);
}

/** What `focus` does for a component that has no better idea. */
export function focusWithin(root: HTMLElement): void {
  if (!root.contains(document.activeElement)) firstTabbable(root)?.focus();
}
