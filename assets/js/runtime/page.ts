import { trackFocus } from "../dom/focus";
import { trackScroll } from "../dom/scroll";
import { adoptBaseRules } from "../dom/styles";
import { revealInvalid } from "../forms/field";
import { labelled } from "../forms/labels";
import { keepCopiesClean } from "../live-view/copies";
import type { LiveHook, LiveJS, PushEvent } from "../live-view/types";
import { sendCommand, sendCommandTo } from "./commands";
import { awake, hostOf, hosts } from "./host";
import { readJson } from "./options";
import { watchPatches } from "./repair";

/** A screen reader sends a bare click, and autofill a bare input. */
const WAKING_EVENTS = [
  "pointerover",
  "pointerdown",
  "focusin",
  "keydown",
  "click",
  "input",
  "contextmenu",
  "dragenter",
];

let listening = false;
let lastAck: Promise<unknown> = Promise.resolve();

/** Sets up the page's few listeners, which serve any number of components. */
export function listenToPage(hook: LiveHook): void {
  if (listening) return;
  listening = true;
  const js = hook.js();
  // In the capture phase, so that the parts' own listeners are in time for the same event.
  for (const type of WAKING_EVENTS) document.addEventListener(type, wake, true);
  document.addEventListener("click", runAction);
  document.addEventListener("salad_ui:command", clientCommand, true);
  window.addEventListener("phx:saladui:command", serverCommand);
  document.addEventListener("phx:push", (event) => notePush(event, js));
  document.addEventListener("reset", resetForm);
  document.addEventListener("invalid", revealInvalid, true);
  adoptBaseRules();
  trackFocus();
  trackScroll();
  watchPatches();
}

function wake(event: Event): void {
  const input = event.target as HTMLInputElement;
  const { value } = input;
  for (let host = hostOf(input); host; host = hostOf(host.el.parentElement)) host.wake(event);
  // The first paint must not wipe the text that this very event brings.
  if (event.type === "input" && input.value !== value) input.value = value;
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
  else sendCommandTo(target, command, () => lastAck);
}

function serverCommand(event: Event): void {
  const { command: name, params, target } = (event as CustomEvent).detail;
  sendCommandTo(target, { name, params: params ?? {}, fromServer: true }, () => lastAck);
}

function notePush(event: Event, js: LiveJS): void {
  const { lockElements, loadingComplete, eventType } = (event as PushEvent).detail;
  keepCopiesClean(lockElements, js);
  lastAck = loadingComplete;
  if (!(event.target instanceof HTMLFormElement)) return;
  for (const { behaviour } of awake) {
    if (behaviour?.form === event.target)
      behaviour.pushed?.(loadingComplete, eventType === "submit");
  }
}

function resetForm(event: Event): void {
  if (event.defaultPrevented) return;
  for (const host of awake) {
    if (host.behaviour?.form === event.target) host.run("resetting", (it) => it.reset?.());
  }
}
