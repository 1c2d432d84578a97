import { dropStrayClicks } from "../dom/double-click";
import { trackFocus } from "../dom/focus";
import { fieldsOf } from "../dom/form-fields";
import { trackFrames } from "../dom/frames";
import { trackGestures } from "../dom/gesture";
import { trackScroll } from "../dom/scroll";
import { adoptBaseRules } from "../dom/styles";
import { evenOutWebKit } from "../dom/webkit";
import { noteSubmit } from "../forms/control";
import { submitOnEnter } from "../forms/enter";
import { dropEmptyValues } from "../forms/field";
import { type Push, watchPushes } from "../live-view/pushes";
import { listenForCommands } from "./commands";
import { routeEscape } from "./escape";
import { type Host, hostOf, hostsAround, painted } from "./host";
import { restAll } from "./idle";
import { askQuestionsFirst } from "./questions";
import { watchPatches } from "./repair";
import { listenForReveals } from "./reveal";
import { followServerErrors, showErrorsOf } from "./server-errors";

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

/** Sets up the page's few listeners, which serve any number of components. */
export function listenToPage(): void {
  if (listening) return;
  listening = true;
  dropStrayClicks();
  trackGestures();
  evenOutWebKit();
  askQuestionsFirst();
  routeEscape();
  // In the capture phase, so that the parts' own listeners are in time for the same event.
  for (const type of WAKING_EVENTS) document.addEventListener(type, wake, true);
  // Firefox decides whether to fire these before the `pointerover` that adds a part's listener.
  for (const type of ["pointerenter", "mouseenter"]) document.addEventListener(type, () => {});
  window.addEventListener("keypress", submitOnEnter);
  document.addEventListener("formdata", dropEmptyValues, true);
  document.addEventListener("submit", noteSubmit, true);
  document.addEventListener("reset", resetForm);
  window.addEventListener("pageshow", followRestoredForms);
  document.addEventListener("visibilitychange", restAll);
  listenForCommands();
  listenForReveals();
  watchPushes(notePush);
  adoptBaseRules();
  trackFocus();
  trackFrames();
  trackScroll();
  watchPatches();
  followServerErrors();
}

function wake(event: Event): void {
  const input = event.target as HTMLInputElement;
  const { value } = input;
  for (const host of hostsAround(input)) host.wake(event);
  // The first paint must not wipe the text that this very event brings.
  if (event.type === "input" && input.value !== value) input.value = value;
}

const hostsOf = (elements: Iterable<Element>): Set<Host> =>
  new Set([...elements].flatMap((el) => hostOf(el) ?? []));

function notePush({ source, isSubmit, locked, ack }: Push): void {
  if (!(source instanceof HTMLFormElement)) return;
  for (const { behaviour } of painted) {
    if (behaviour?.form === source) behaviour.pushed?.(ack, isSubmit ? "submit" : "change");
  }
  if (!isSubmit) return;
  ack.then(() => {
    // LiveView enables all that it disabled for the submit, even with no patch to follow.
    refreshAll(hostsOf(locked));
    showErrorsOf(source);
  });
}

function resetForm(event: Event): void {
  if (event.defaultPrevented) return;
  const form = event.target as HTMLFormElement;
  const controls = [...hostsOf(fieldsOf(form))].filter((host) => host.behaviour?.form === form);
  for (const host of controls) host.run("resetting", (behaviour) => behaviour.reset?.());
  // The browser resets the inputs after this event, and LiveView reads them in the next frame.
  requestAnimationFrame(() => refreshAll(controls));
}

function refreshAll(hosts: Iterable<Host>): void {
  for (const host of hosts) if (host.mounted) host.refresh();
}

/** A browser may restore a form's inputs as late as the load event. */
function followRestoredForms(): void {
  for (const host of hostsOf(document.querySelectorAll("[data-field]"))) {
    host.run("restoring its value", (behaviour) => behaviour.restored?.());
  }
}
