/** One press of a key or of the pointer, with all the events that follow from it. */
export interface Gesture {
    target: Element;
    /** Whether it has put text into a field. */
    isTyping: boolean;
}
export declare const currentGesture: () => Gesture | undefined;
/**
 * Whether the browser is in the middle of ticking a checkbox or a radio. It sets `checked` before
 * the click, and reports it afterwards or takes it back, so a write in between would undo the tick.
 */
export declare const isTickingBox: () => boolean;
/** A browser keeps `:hover` on what was tapped last, but a finger does not hover. */
export declare const isHovered: (el: Element) => boolean;
export declare function trackGestures(): void;
