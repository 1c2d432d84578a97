import { addDomEvent } from "@zag-js/dom-query";
import { callAll } from "@zag-js/utils";
import {
  afterEachPatch,
  type Behaviour,
  beforeEachPatch,
  beforeReply,
  type Host,
  queryOwn,
  register,
} from "salad_ui";
import type Sortable from "sortablejs";
import { t } from "../shared/text";
import { placeForKey } from "./sortable/keys";
import { finish, Move, makeMoves, moves, underMoves, undoMoves } from "./sortable/moves";
import {
  findItem,
  HANDLE,
  handleOf,
  indexOf,
  inputOf,
  itemsOf,
  keyOf,
  placeOf,
  put,
} from "./sortable/place";
import { abortDrag, isDraggedGone, startDragging, stopDragging } from "./sortable/pointer";

/** Every list on the page, by its element. */
const lists = new Map<Element, List>();

/** The item in the user's hand, which may be over another list than its own. */
let held: { move: Move; byKey: boolean } | undefined;

class List implements Behaviour {
  readonly el: HTMLElement;
  private sortable: Sortable;
  private stopListening: () => void;
  /** The moves out of this list that wait for a reply. */
  private waiting = new Set<Move>();
  private lastSent: Move | undefined;
  private lastAnswered: Move | undefined;

  constructor(private host: Host) {
    this.el = queryOwn(host.el, "[data-part=list]")[0] as HTMLElement;
    this.sortable = startDragging(this.el, {
      start: (item) => pickUp(item, false),
      change: () => held?.move.aim(placeOf(held.move.item)),
      drop: putDown,
      cancel,
    });
    lists.set(this.el, this);
    afterEachPatch(afterPatch);
    this.stopListening = callAll(
      addDomEvent(this.el, "click", (event) => this.click(event)),
      addDomEvent(this.el, "keydown", (event) => this.key(event)),
      addDomEvent(this.el, "focusout", () => setTimeout(cancelIfLeft)),
    );
  }

  refresh(): void {
    const { group, disabled, orientation = "vertical" } = this.host.options;
    this.sortable.option("disabled", !!disabled);
    this.sortable.option("direction", orientation);
    this.sortable.option("group", group ?? this.el.id);
    beforeEachPatch(beforePatch);
  }

  command({ name, fromServer }: { name: string; fromServer?: boolean }): boolean {
    if (name === "focus") handleOf(this.el)?.focus();
    // The server cannot mean a move that it has yet to answer.
    if (name === "revert") this.revert((fromServer && this.lastAnswered) || this.lastSent);
    return name === "focus" || name === "revert";
  }

  /** No reply will come. The moves stay on show until the next join brings the server's order. */
  disconnected(): void {
    for (const move of this.waiting) finish(move, true);
    this.waiting.clear();
  }

  destroy(): void {
    lists.delete(this.el);
    this.stopListening();
    // Nothing may move while the patch that removes the list is under way.
    queueMicrotask(() => {
      this.disconnected();
      cancelIfBarred();
      stopDragging(this.sortable);
    });
  }

  /** The lists that an item of this one may be put down in, in the order of the page. */
  get targets(): HTMLElement[] {
    const { group, disabled } = this.host.options;
    if (disabled) return [];
    return [...document.querySelectorAll<HTMLElement>("[data-part=list]")].filter((el) => {
      const options = lists.get(el)?.host.options;
      return el === this.el || (group && options?.group === group && !options?.disabled);
    });
  }

  /** Tells the server of a move out of this list, which has just been put down. */
  send(move: Move): void {
    const { host } = this;
    const { item, from } = move;
    const to = placeOf(item);
    const payload = {
      value: item.dataset.value,
      from: host.el.id,
      to: lists.get(to.list)?.host.el.id,
      oldIndex: indexOf(from),
      index: indexOf(to),
      values: itemsOf(to.list).map(({ dataset }) => dataset.value),
    };
    const notify = () => {
      inputOf(move.item)?.dispatchEvent(new Event("input", { bubbles: true }));
      host.emit("move", payload);
    };
    const push = async () => {
      const hasOrder = host.hook && !inputOf(item) && !this.el.matches("[phx-update=stream]");
      move.stays = !(hasOrder && host.isMapped("move"));
      if (!(await beforeReply(notify, () => this.answer(move)))) this.end(move);
    };

    underMoves(() => Object.assign(move, { to, state: "pending" }));
    this.waiting.add(move);
    this.lastSent = move;
    if (host.isEarly) host.afterJoin(push);
    else push();
  }

  say(message: string, item: HTMLElement): void {
    if (!item.isConnected) return;
    const place = placeOf(item);
    const values = {
      name: item.dataset.label ?? "",
      position: indexOf(place) + 1,
      total: itemsOf(place.list).length,
      list: place.list.ariaLabel ?? "",
    };
    const status = queryOwn(this.host.el, "[data-part=status]")[0];
    status?.replaceChildren(t(this.host.options, message, values));
  }

  sayIfBack(move: Move): void {
    if (move.isBack) this.say("%{name} is back where it was.", move.item);
  }

  /** A form reports the reply to its last change first, which answers the earlier ones too. */
  private answer(move: Move): void {
    if (!this.waiting.has(move)) return;
    for (const earlier of this.waiting) {
      this.end(earlier);
      if (earlier === move) break;
    }
    this.lastAnswered = move;
  }

  private end(move: Move): void {
    this.waiting.delete(move);
    finish(move, move.stays);
    // By then the reply's patch has been applied.
    queueMicrotask(() => this.sayIfBack(move));
  }

  private revert(move: Move | undefined): void {
    if (!move?.to) return;
    if (move.state === "pending") finish(move, false);
    else if (move.stays) underMoves(() => put(move.item, move.from));
    move.to = undefined;
    this.sayIfBack(move);
  }

  /** A key or a screen reader makes a click with no count. */
  private click({ target, detail }: MouseEvent): void {
    const item = this.itemOf(target);
    if (!item || detail || this.host.options.disabled) return;
    if (!held) {
      pickUp(item, true);
      this.say("Picked up %{name}. The arrow keys move it.", item);
    } else if (held.byKey) {
      putDown();
    }
  }

  private key(event: KeyboardEvent): void {
    if (!held?.byKey || !this.itemOf(event.target)) return;
    const { move } = held;
    const { group, orientation } = this.host.options;
    const targets = group ? this.targets : undefined;
    const place = placeForKey(event.key, move.item, orientation === "horizontal", targets);
    if (!place) return;
    event.preventDefault();
    event.stopPropagation();
    underMoves(() => move.aim(place));
    handleOf(move.item)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    sourceOf(move)?.say("%{name} is at position %{position} of %{total} in %{list}.", move.item);
  }

  /** The item of this list whose handle this is. */
  private itemOf(target: EventTarget | null): HTMLElement | undefined {
    const item = (target as Element).closest(HANDLE)?.parentElement;
    return item?.parentElement === this.el ? item : undefined;
  }
}

const sourceOf = (move: Move) => lists.get(move.from.list);

function pickUp(item: HTMLElement, byKey: boolean): void {
  if (held) finish(held.move, false);
  const move = new Move(item);
  held = { move, byKey };
  moves.push(move);
  move.make();
  // It comes before that of a dialog around the list, which would close.
  window.addEventListener("keydown", cancelOnEscape, true);
  cancelIfBarred();
}

function letGo(): Move | undefined {
  const move = held?.move;
  held = undefined;
  window.removeEventListener("keydown", cancelOnEscape, true);
  return move;
}

function putDown(): void {
  const move = letGo();
  if (!move) return;
  const source = sourceOf(move);
  source?.say("Put down %{name}.", move.item);
  move.aim(placeOf(move.item));
  if (source && move.to) source.send(move);
  else finish(move, false);
}

function cancel(): void {
  const move = letGo();
  if (!move) return;
  abortDrag();
  finish(move, false);
  sourceOf(move)?.sayIfBack(move);
}

function cancelOnEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape") return;
  event.preventDefault();
  event.stopPropagation();
  cancel();
}

function cancelIfLeft(): void {
  if (held?.byKey && !handleOf(held.move.item)?.matches(":focus")) cancel();
}

/** The held item, its list or the list that it is over may have gone, or been disabled. */
function cancelIfBarred(): void {
  if (!held) return;
  const { item, from, to = from } = held.move;
  const isFree = item.isConnected && !handleOf(item)?.matches(":disabled");
  if (!isFree || !sourceOf(held.move)?.targets.includes(to.list)) cancel();
}

const allItems = () => [...lists.keys()].flatMap(itemsOf);

/** What there was before the patch, if an item that the user is at may have to be found again. */
let earlier: { items: Set<HTMLElement>; focused: HTMLElement | null | undefined } | undefined;

function beforePatch(): void {
  const focused = document.activeElement?.closest(HANDLE)?.parentElement;
  earlier = focused || moves.length ? { items: new Set(allItems()), focused } : undefined;
  undoMoves();
}

/** An item that the server has moved to another stream is another element, with the same value. */
function successorOf(item: HTMLElement): HTMLElement {
  if (item.isConnected) return item;
  const added = allItems().filter((el) => !earlier?.items.has(el));
  return findItem(added, keyOf(item)) ?? item;
}

function afterPatch(): void {
  for (const move of moves) move.item = successorOf(move.item);
  makeMoves();
  const focused = earlier?.focused;
  if (focused && !focused.isConnected) handleOf(successorOf(focused))?.focus();
  earlier = undefined;
  if (isDraggedGone()) abortDrag();
  cancelIfBarred();
}

const factory = { runsEarly: true, create: (host: Host) => new List(host) };

register("sortable", factory);

export default factory;
