import type { Props } from "salad_ui";
export type Offset = [x: number, y: number];
export interface Swipe {
    el: HTMLElement;
    pointerId: number;
    from: Offset;
    offset: Offset;
}
interface Handlers {
    /** Where the element is, such as `"bottom-end"`. It can be swiped to those edges. */
    corner(): string;
    onMove(): void;
    onAway(offset: Offset): void;
}
/** The handlers of an element that can be swiped away. `state.swipe` holds the swipe meanwhile. */
export declare function swipeProps(state: {
    swipe?: Swipe;
}, { corner, onMove, onAway }: Handlers): Props;
export {};
