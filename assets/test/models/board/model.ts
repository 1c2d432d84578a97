// The rules of a board of two sortable lists: what it shows, and what its server is sent.
export const LISTS = ["todo", "done"] as const;
export type List = (typeof LISTS)[number];

export interface Board {
  todo: string[];
  done: string[];
  titles: Record<string, string>;
  /** The server refuses to move these. */
  pinned: string[];
  disabled: List | null;
}

/** A card among its neighbours: `values` is the list `to` as the user saw it, with the card. */
interface Move {
  value: string;
  to: List;
  values: string[];
}

export const cardsOf = (board: Board) => [...board.todo, ...board.done];

export const listOf = (board: Board, card: string) =>
  LISTS.find((list) => board[list].includes(card));

export const without = (board: Board, card: string): Board => ({
  ...board,
  todo: board.todo.filter((other) => other !== card),
  done: board.done.filter((other) => other !== card),
});

export function withCard(board: Board, card: string, list: List, index: number): Board {
  const rest = without(board, card);
  return { ...rest, [list]: rest[list].toSpliced(index, 0, card) };
}

/** A card goes below the nearest one that was above it, or else above the nearest that was below. */
function moved(board: Board, { value, to, values }: Move): Board {
  if (!listOf(board, value)) return board;
  const others = without(board, value)[to];
  const isThere = (card: string) => others.includes(card);
  const above = values.slice(0, values.indexOf(value)).findLast(isThere);
  const below = values.find(isThere);
  const index = above ? others.indexOf(above) + 1 : below ? others.indexOf(below) : 0;
  return withCard(board, value, to, index);
}

export class Model {
  /** The payloads that have reached the server. */
  received: object[] = [];
  network: "fast" | "slow up" | "slow down" | "lost" = "fast";
  /** A held card that has no `move` is wherever the server puts it. */
  held: { card: string; by: "key" | "pointer"; move?: Move } | undefined;
  /** The card whose handle must have the focus. */
  focused: string | undefined;
  /** The moves that have been put down, and have had no reply. */
  pending: Move[] = [];

  /** The last board that the page has had from the server. */
  private served: Board;
  /** Moves that can get no reply, and show until the next join. */
  private stranded: Move[] = [];
  private inTransit: (() => void)[] = [];

  constructor(
    public server: Board,
    private isStream: boolean,
  ) {
    this.served = server;
  }

  /** The server's order, with the user's moves on top. */
  get shown(): Board {
    return this.held?.move ? moved(this.beforeHold, this.held.move) : this.beforeHold;
  }

  private get beforeHold(): Board {
    return [...this.stranded, ...this.pending].reduce(moved, this.served);
  }

  pickUp(card: string, by: "key" | "pointer") {
    this.held = { card, by };
    this.focused = by === "key" ? card : undefined;
  }

  carry(to: List, index: number) {
    const { card } = this.held;
    const values = withCard(this.shown, card, to, index)[to];
    const isBack = this.beforeHold[to].indexOf(card) === values.indexOf(card);
    this.held.move = isBack ? undefined : { value: card, to, values };
  }

  cancel() {
    this.held = undefined;
  }

  putDown() {
    const { beforeHold, shown } = this;
    const value = this.held.card;
    const [from, to] = [listOf(beforeHold, value), listOf(shown, value)];
    const [oldIndex, index] = [beforeHold[from].indexOf(value), shown[to].indexOf(value)];
    this.held = undefined;
    if (from === to && oldIndex === index) return;

    const move = { value, from, to, oldIndex, index, values: shown[to] };
    if (this.network === "lost") {
      if (this.isStream) this.stranded.push(move);
      return;
    }
    this.pending.push(move);
    this.travel("up", () => {
      this.received.push(move);
      if (!this.server.pinned.includes(value)) this.server = moved(this.server, move);
      this.publish(move);
    });
  }

  /** Someone else has changed the board. */
  change(board: Board) {
    this.server = board;
    this.publish();
  }

  loseConnection() {
    this.network = "lost";
    this.inTransit = [];
    this.stranded.push(...this.pending.splice(0));
  }

  recover() {
    const wasLost = this.network === "lost";
    this.network = "fast";
    for (const arrive of this.inTransit.splice(0)) arrive();
    this.stranded = [];
    if (wasLost) this.publish();
  }

  private travel(direction: "up" | "down", arrive: () => void) {
    if (this.network === `slow ${direction}`) this.inTransit.push(arrive);
    else if (this.network !== "lost") arrive();
  }

  private publish(answered?: Move) {
    const board = this.server;
    this.travel("down", () => {
      const earlier = this.served;
      this.served = board;
      this.pending = this.pending.filter((move) => move !== answered);
      if (this.held && !this.canStillHold(earlier)) this.cancel();
      if (!this.canUse(this.shown, this.focused)) this.focused = undefined;
    });
  }

  private canStillHold(earlier: Board) {
    const { card, by } = this.held;
    // In another stream it is another element, which a pointer has no hold of.
    const isReplaced = this.isStream && listOf(earlier, card) !== listOf(this.served, card);
    if (isReplaced && by === "pointer") return false;
    return this.canUse(this.beforeHold, card) && this.canUse(this.shown, card);
  }

  private canUse(board: Board, card: string) {
    const list = listOf(board, card);
    return !!list && list !== board.disabled;
  }
}
