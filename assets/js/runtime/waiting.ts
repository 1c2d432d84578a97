import { report } from "../dom/errors";
import { replay } from "../dom/replay";
import { byId, ROOT, rootsAround } from "../dom/roots";
import { isTextField } from "../dom/targets";

// What reaches a component before its code does is held back from the whole page, and dispatched
// again when the code is there. So the component, LiveView and the browser each act on it once.

const POINTER_EVENTS = ["pointerdown", "mousedown", "pointerup", "mouseup", "click", "contextmenu"];
const COMMAND_EVENTS = ["salad_ui:command", "phx:saladui:command"];

/** The keys that a component may want from a text field. Typing needs no script. */
const FIELD_KEYS = /^(Enter|Escape|ArrowUp|ArrowDown)$/;

/** The roots whose code has not loaded, each with a function that tries to load it. */
const waiting = new WeakMap<Element, () => Promise<void>>();

/** The roots of each event that is held. What else reaches them has to wait its turn. */
const held: Element[][] = [];
let queue: Promise<unknown> = Promise.resolve();
let isReplaying = false;

/** Holds a root's events until `start` succeeds. If it fails, the next such event tries again. */
export function holdEventsUntil(root: HTMLElement, start: () => Promise<unknown>): Promise<void> {
  const attempt = async () => {
    try {
      await start();
      if (waiting.get(root) === attempt) waiting.delete(root);
    } catch (error) {
      const fix = "Check its import, or reload: a deploy may have removed its file.";
      report(root, `"${root.dataset.component}" could not be loaded. ${fix}`, error);
    }
  };
  waiting.set(root, attempt);
  return attempt();
}

/** Call before any other listener is added, since none of them may hear a held event. */
export function listenForHeldEvents(): void {
  if (typeof window === "undefined") return;
  for (const type of [...POINTER_EVENTS, ...COMMAND_EVENTS, "keydown", "submit"]) {
    window.addEventListener(type, hold, true);
  }
  window.addEventListener("online", retryAll);
}

const allRoots = () => [...document.querySelectorAll(ROOT)];
const retryAll = () => allRoots().map((root) => waiting.get(root)?.());
const isBusy = (root: Element) => held.some((roots) => roots.includes(root));

function hold(event: Event): void {
  if (isReplaying) return;
  const roots = rootsFor(event).filter((root) => waiting.has(root) || isBusy(root));
  if (!roots.length) return;

  event.stopImmediatePropagation();
  // A press still moves the focus, and a shortcut may be the browser's own.
  if (!/(pointer|mouse)(down|up)/.test(event.type) && !hasModifier(event)) event.preventDefault();
  const ready = Promise.all(roots.map((root) => waiting.get(root)?.()));
  held.push(roots);
  queue = queue.then(async () => {
    await ready;
    await pauseBefore(event);
    isReplaying = true;
    replay(event, roots[0] as Element);
    isReplaying = false;
    held.shift();
  });
}

/** The components that may have a use for an event, from the inside out. */
function rootsFor(event: Event): Element[] {
  const { target, type } = event;
  if (COMMAND_EVENTS.includes(type)) {
    const id = (event as CustomEvent).detail?.target;
    const el = id ? byId(id) : target;
    // A chain of commands runs in order, even across components.
    return [...rootsAround(el).slice(0, 1), ...(held.at(-1) ?? [])];
  }
  if (!(target instanceof Element)) return [];
  // A form is submitted with what the user did before, although that has yet to take effect.
  if (type === "submit") return held.flat().filter((root) => target.contains(root));
  const { key } = event as KeyboardEvent;
  const roots = rootsAround(target);

  // With a modifier, a click opens a link elsewhere, and a key may be any component's shortcut.
  if (hasModifier(event)) return key?.length === 1 && !isTextField(target) ? allRoots() : [];
  if (/^(Tab|F\d+)$/.test(key) || (event as KeyboardEvent).isComposing) return [];
  if (key === "Escape" || roots.some(isBusy)) return roots;
  if (key && isTextField(target) && !FIELD_KEYS.test(key)) return [];

  const labelled = document.getElementById(target.closest("label")?.htmlFor ?? "");
  if (labelled?.matches(ROOT)) return [labelled];
  // What the app has put into a panel works without the component.
  const part = target.closest(`[data-part],[data-action],${ROOT}`);
  return part?.matches("[data-part$=content]") ? [] : roots;
}

const hasModifier = (event: Event) =>
  (event as KeyboardEvent).ctrlKey || (event as KeyboardEvent).metaKey;

/** Lets the event before it take effect. Zag takes up to two frames to move the focus. */
async function pauseBefore({ type }: Event): Promise<void> {
  const frames = type === "keydown" ? 2 : 0;
  for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}
