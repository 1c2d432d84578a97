import type { Host } from "salad_ui";
import type { Move } from "./moves";
export interface List {
    readonly host: Host;
    /** Tells the server of a move out of this list, which has just been put down. */
    report(move: Move): void;
    /** Tells a screen reader. */
    say(message: string, item: HTMLElement): void;
    sayIfBack(move: Move): void;
}
/** Every list on the page, by its element. */
export declare const lists: Map<HTMLElement, List>;
export declare const sourceOf: (move: Move) => List | undefined;
/** The lists that a move may end in, in the order of the page. */
export declare function targetsOf(move: Move): HTMLElement[];
