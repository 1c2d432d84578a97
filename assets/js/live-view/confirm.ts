import { currentGesture, type Gesture } from "../dom/gesture";

// phoenix_html handles `data-confirm` once a click has bubbled to the window, by dispatching this
// event on each ancestor of its target. By then a component has acted on the click. So the core
// dispatches the event itself, before anything acts, and keeps phoenix_html from asking again.
// An app that replaces the browser's prompt listens for the same event, and so works too.
const QUESTION = "phoenix.link.click";

/** What the user has answered in each gesture. One that makes several changes asks only once. */
const answers = new WeakMap<Gesture, Map<Element, boolean>>();

let asking: Event | undefined;
let handledClick: Event | undefined;

/** Asks the question of each of these elements that has one, and tells whether all were granted. */
export function confirmed(elements: Element[]): boolean {
  const gesture = currentGesture();
  const known = (gesture && answers.get(gesture)) ?? new Map<Element, boolean>();
  if (gesture) answers.set(gesture, known);

  return elements.every((el) => {
    if (!el.hasAttribute("data-confirm")) return true;
    if (!known.has(el)) {
      asking = new CustomEvent(QUESTION, { bubbles: true, cancelable: true });
      known.set(el, el.dispatchEvent(asking));
    }
    return known.get(el);
  });
}

/** Whether the user has said no, in this gesture, to a question of an element inside `root`. */
export function wasRefused(root: Element): boolean {
  const gesture = currentGesture();
  const known = (gesture && answers.get(gesture)) ?? [];
  return [...known].some(([el, granted]) => !granted && root.contains(el));
}

/** Asks about a click or a key before anything has heard of it, and cancels it unless all agree. */
export function confirmEvent(event: Event, elements: Element[]): void {
  if (event.type === "click") handledClick = event;
  if (confirmed(elements)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function silenceSecondQuestions(): void {
  window.addEventListener(
    QUESTION,
    (event) => {
      const isRepeat = event !== asking && !!handledClick?.eventPhase;
      if (isRepeat && (event.target as Element).hasAttribute?.("data-confirm")) {
        event.stopImmediatePropagation();
      }
    },
    true,
  );
}
