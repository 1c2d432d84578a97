// The page shows the server's order with the user's moves on top. They are undone for each patch,
// so LiveView always finds the order that it rendered, and are made again afterwards.
import { insert, isAt, type Place, placeOf, put } from "./place";

/** An item that is not where the server has it: in the user's hand, or waiting for a reply. */
export class Move {
  /** Where the item would be without this move. */
  from: Place;
  /** Where the user has it. Until there is such a place, it goes where the server puts it. */
  to: Place | undefined;
  state: "held" | "pending" | "done" = "held";
  /** Whether it outlasts a reply that leaves the list alone. */
  stays = true;
  /** Marks the very spot that the item was taken from. */
  private origin = document.createComment("");

  constructor(public item: HTMLElement) {
    this.from = placeOf(item);
  }

  make(): void {
    const { item } = this;
    if (!item.isConnected) return;
    this.from = placeOf(item);
    item.before(this.origin);
    item.dataset.moving = this.state;
    if (this.to) put(item, this.to);
  }

  undo(): void {
    const { item, origin } = this;
    delete item.dataset.moving;
    const isAway = item.isConnected && origin.isConnected && origin.nextSibling !== item;
    if (isAway) insert(item, origin.parentNode as ParentNode, origin);
    origin.remove();
  }

  /** Notes a place that the user has chosen. The one that it came from is as good as none. */
  aim(to: Place): void {
    const { from } = this;
    const isBack = to.list === from.list && to.before.length === from.before.length;
    this.to = isBack ? undefined : to;
  }

  get isBack(): boolean {
    return isAt(this.item, this.from);
  }
}

/** The moves on show, the oldest first. Only the last can be held. */
export const moves: Move[] = [];

export function undoMoves(): void {
  for (const move of [...moves].reverse()) move.undo();
}

export function makeMoves(): void {
  for (const move of moves) move.make();
}

/** Runs `change` on the server's order. */
export function underMoves(change: () => void): void {
  undoMoves();
  change();
  makeMoves();
}

/** Fixes a move among the neighbours that the item has now, until its reply. */
export function makePending(move: Move): void {
  const to = placeOf(move.item);
  underMoves(() => {
    move.to = to;
    move.state = "pending";
  });
}

/** Ends a move. One that is kept becomes part of the server's order. */
export function finish(move: Move, isKept: boolean): void {
  if (move.state === "done") return;
  underMoves(() => {
    moves.splice(moves.indexOf(move), 1);
    move.state = "done";
    if (!move.item.isConnected) return;
    move.from = placeOf(move.item);
    if (isKept && move.to) put(move.item, move.to);
  });
}

/** Keeps a move, after the earlier ones that it builds on, whichever lists they came from. */
export function keepUpTo(move: Move): void {
  for (const each of moves.slice(0, moves.indexOf(move) + 1)) finish(each, true);
}
