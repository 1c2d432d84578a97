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
import { t } from "../shared/text/translate";
import { cancel, cancelIfBarred, cancelIfLeft, held, pickUp, putDown } from "./sortable/hand";
import { placeForKey } from "./sortable/keys";
import { type List, lists, sourceOf, targetsOf } from "./sortable/lists";
import { finish, keepUpTo, type Move, makePending, underMoves } from "./sortable/moves";
import { afterPatch, beforePatch } from "./sortable/patches";
import { HANDLE, handleOf, indexOf, inputOf, itemsOf, placeOf, put } from "./sortable/place";
import { startDragging, stopDragging } from "./sortable/pointer";

class SortableList implements Behaviour, List {
  private el: HTMLElement;
  private sortable: Sortable;
  private stopListening: () => void;
  /** The moves out of this list that wait for a reply. */
  private waiting = new Set<Move>();
  private lastSent: Move | undefined;
  private lastAnswered: Move | undefined;

  constructor(readonly host: Host) {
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
    for (const move of this.waiting) keepUpTo(move);
    this.waiting.clear();
  }

  destroy(): void {
    lists.delete(this.el);
    this.stopListening();
    // Nothing may move while the patch that removes the list is under way.
    queueMicrotask(() => {
      for (const move of this.waiting) finish(move, true);
      cancelIfBarred();
      stopDragging(this.sortable);
    });
  }

  report(move: Move): void {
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
      move.stays = !this.isOrderedByServer(item);
      const isPushed = await beforeReply(notify, () => this.answer(move));
      if (!isPushed) this.end(move);
    };

    makePending(move);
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

  /** A stream's order is known only to the page, and a form's is the user's input. */
  private isOrderedByServer(item: HTMLElement): boolean {
    const isStream = this.el.matches("[phx-update=stream]");
    return !!this.host.hook && this.host.isMapped("move") && !isStream && !inputOf(item);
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
    const targets = group ? targetsOf(move) : undefined;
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

const factory = { runsEarly: true, create: (host: Host) => new SortableList(host) };

register("sortable", factory);

export default factory;
