import { report } from "../dom/errors";
import { readJson } from "../dom/json";
import { byId } from "../dom/roots";
import { settle } from "../dom/settle";
import { labelled } from "../forms/labels";
import { lastReply } from "../live-view/pushes";
import type { Command } from "./behaviour";
import { hostOf, hosts } from "./host";

export function listenForCommands(): void {
  document.addEventListener("click", runAction);
  document.addEventListener("salad_ui:command", clientCommand, true);
  window.addEventListener("phx:saladui:command", serverCommand);
}

/** Handles `data-action`, and a `<label for>` that names a component's root. */
function runAction({ target }: Event): void {
  if (!(target instanceof Element)) return;
  const source = target.closest<HTMLElement>("[data-action]");
  if (source && hostOf(source) && !source.matches(":disabled,[aria-disabled=true]")) {
    const params = readJson(source, "data-params", {});
    sendCommand(hostOf(source)?.el ?? source, { name: source.dataset.action as string, params });
  }
  const root = document.getElementById(target.closest("label")?.htmlFor ?? "");
  if (!root || !hosts.has(root) || root.contains(target)) return;
  sendCommand(root, { name: "focus", params: {} });
  const control = labelled(root);
  if (control?.matches("[type=checkbox],[aria-pressed]")) control.click();
}

function clientCommand(event: Event): void {
  const { command: name, params, target } = (event as CustomEvent).detail ?? {};
  const command = { name, params: params ?? {} };
  if (event.target instanceof Element && !target) sendCommand(event.target, command);
  else sendCommandTo(target, command);
}

function serverCommand(event: Event): void {
  const { command: name, params, target } = (event as CustomEvent).detail;
  sendCommandTo(target, { name, params: params ?? {}, fromServer: true });
}

/** One queue for the page, so that a chain runs in order even across components. */
let queue: Promise<unknown> = Promise.resolve();

/** Runs a command on the nearest component at or above `target`. */
function sendCommand(target: Element, command: Command): void {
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

/** Sends to an id. A target inside a locked form is in the page only after that form's reply. */
async function sendCommandTo(id: string, command: Command): Promise<void> {
  for (let waited: unknown; !byId(id) && waited !== lastReply(); await waited) waited = lastReply();
  const target = byId(id);
  if (target) sendCommand(target, command);
  else report(null, `the command "${command.name}" is for #${id}, but the page has no such id.`);
}
