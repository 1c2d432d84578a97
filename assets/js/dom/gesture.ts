import { isBox, isTextField } from "./targets";

/** One press of a key or of the pointer, with all the events that follow from it. */
export interface Gesture {
  target: Element;
  /** Whether it has put text into a field. */
  isTyping: boolean;
}

let gesture: Gesture | undefined;
let boxEvent: Event | undefined;
let isFinger = false;

export const currentGesture = (): Gesture | undefined => gesture;

/**
 * Whether the browser is in the middle of ticking a checkbox or a radio. It sets `checked` before
 * the click, and reports it afterwards or takes it back, so a write in between would undo the tick.
 */
export const isTickingBox = (): boolean => !!boxEvent?.eventPhase;

/** A browser keeps `:hover` on what was tapped last, but a finger does not hover. */
export const isHovered = (el: Element): boolean => !isFinger && el.matches(":hover");

export function trackGestures(): void {
  const notePointer = ({ pointerType, isTrusted }: PointerEvent) => {
    if (isTrusted) isFinger = pointerType === "touch";
  };
  window.addEventListener("pointerover", notePointer, true);
  const begin = ({ target }: Event) => {
    gesture = target instanceof Element ? { target, isTyping: false } : undefined;
  };
  window.addEventListener("pointerdown", begin, true);
  window.addEventListener("keydown", begin, true);
  window.addEventListener(
    "click",
    (event) => {
      if (isBox(event.target) && event instanceof MouseEvent) boxEvent = event;
      // A screen reader's click comes with no key or pointer before it.
      if (!gesture) begin(event);
      // A label passes its click on in the same task, which is still this gesture.
      const ending = gesture;
      setTimeout(() => {
        if (gesture === ending) gesture = undefined;
      });
    },
    true,
  );
  window.addEventListener(
    "input",
    (event) => {
      if (isBox(event.target) && event.isTrusted) boxEvent = event;
      if (gesture && event.isTrusted && isTextField(event.target)) gesture.isTyping = true;
    },
    true,
  );
}
