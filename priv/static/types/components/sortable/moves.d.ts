import { type Place } from "./place";
/** An item that is not where the server has it: in the user's hand, or waiting for a reply. */
export declare class Move {
    item: HTMLElement;
    /** Where the item would be without this move. */
    from: Place;
    /** Where the user has it. Until there is such a place, it goes where the server puts it. */
    to: Place | undefined;
    state: "held" | "pending" | "done";
    /** Whether it outlasts a reply that leaves the list alone. */
    stays: boolean;
    /** Marks the very spot that the item was taken from. */
    private origin;
    constructor(item: HTMLElement);
    make(): void;
    undo(): void;
    /** Notes a place that the user has chosen. The one that it came from is as good as none. */
    aim(to: Place): void;
    get isBack(): boolean;
}
/** The moves on show, the oldest first. Only the last can be held. */
export declare const moves: Move[];
export declare function undoMoves(): void;
export declare function makeMoves(): void;
/** Runs `change` on the server's order. */
export declare function underMoves(change: () => void): void;
/** Fixes a move among the neighbours that the item has now, until its reply. */
export declare function makePending(move: Move): void;
/** Ends a move. One that is kept becomes part of the server's order. */
export declare function finish(move: Move, isKept: boolean): void;
/** Keeps a move, after the earlier ones that it builds on, whichever lists they came from. */
export declare function keepUpTo(move: Move): void;
