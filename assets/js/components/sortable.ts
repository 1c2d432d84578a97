import { addDomEvent } from "@zag-js/dom-query";
import { callAll } from "@zag-js/utils";
import { type Behaviour, type Host, queryOwn, register } from "salad_ui";
import Sortable from "sortablejs";
import { prefersStillness } from "../shared/motion";
import { t } from "../shared/text";
import { ITEM, isSame, itemsOf, Move, type Place, placeOf } from "./sortable/move";
import { rightToLeft } from "./sortable/right-to-left";

const HANDLE = "[data-part=handle]";

/** Every list on the page, by its element. */
const lists = new Map<Element, List>();

/** The item in the user's hand, which may be over another list than its own. */
let held: { move: Move; owner: List; byKey: boolean } | undefined;

class List implements Behaviour {
  private el: HTMLElement;
  private sortable: Sortable;
  private stopListening: () => void;
  /** The moves that wait for a reply. */
  private pending = new Set<Move>();
  private last: Move | undefined;

  constructor(private host: Host) {
    this.el = queryOwn(host.el, "[data-part=list]")[0] as HTMLElement;
    this.sortable = new Sortable(this.el, {
      ...rightToLeft,
      draggable: `>${ITEM}`,
      handle: `${HANDLE}:enabled`,
      // The browser's own dragging works with few touch screens, and cannot be styled.
      forceFallback: true,
      fallbackOnBody: true,
      fallbackTolerance: 3,
      fallbackClass: "salad-sortable-ghost",
      animation: prefersStillness() ? 0 : 150,
      onStart: ({ item }) => this.drag(item),
      onEnd: () => this.putDown(),
      onChange: ({ item }) => held?.move.go(placeOf(item)),
    });
    lists.set(this.el, this);
    this.stopListening = callAll(
      addDomEvent(this.el, "click", (event) => this.click(event)),
      addDomEvent(this.el, "keydown", (event) => this.key(event)),
      addDomEvent(this.el, "focusout", () => setTimeout(cancelIfLeft)),
      addDomEvent(document, "phx:update", () => this.afterPatch()),
    );
  }

  refresh(): void {
    const { group, disabled, orientation = "vertical" } = this.host.options;
    this.sortable.option("disabled", !!disabled);
    this.sortable.option("direction", orientation);
    this.sortable.option("group", group ?? this.el.id);
  }

  command({ name }: { name: string }): boolean {
    if (name === "focus") handleOf(this.el)?.focus();
    if (name === "revert" && this.last) this.takeBack(this.last, this.last.from);
    return name === "focus" || name === "revert";
  }

  destroy(): void {
    if (held?.owner === this) held = undefined;
    lists.delete(this.el);
    this.stopListening();
    this.sortable.destroy();
  }

  cancel(): void {
    const move = this.letGo();
    if (move) this.takeBack(move, move.served);
  }

  /** A patch that has reached an item has wiped its mark. */
  private afterPatch(): void {
    if (held?.owner === this && !held.move.item.isConnected) held = undefined;
    for (const move of [...this.pending, ...(held?.owner === this ? [held.move] : [])]) {
      const wasMoved = move.item.isConnected && !isSame(placeOf(move.item), move.to);
      if (wasMoved || !move.item.dataset.moving) move.reassert();
      mark(move.item, move === held?.move ? "held" : "pending");
    }
  }

  private pickUp(item: HTMLElement, byKey: boolean): void {
    const earlier = [...this.pending].find((move) => move.item === item);
    if (earlier) this.pending.delete(earlier);
    held = { move: new Move(item), owner: this, byKey };
    mark(item, "held");
  }

  /** What follows the pointer is a copy, which must not pass for the item, nor be under a dialog. */
  private drag(item: HTMLElement): void {
    this.pickUp(item, false);
    const { ghost } = Sortable;
    if (!ghost) return;
    for (const el of [ghost, ...ghost.querySelectorAll("[id]")]) el.removeAttribute("id");
    Object.assign(ghost, { inert: true, popover: "manual" }).showPopover();
  }

  private letGo(): Move | undefined {
    const move = held?.move;
    held = undefined;
    if (move) mark(move.item, undefined);
    return move;
  }

  private async putDown(): Promise<void> {
    const move = this.letGo();
    if (!move) return;
    const { item, from, to } = move;
    this.say("Put down %{name}.", item);
    if (isSame(from, to)) return;
    this.last = move;
    const input = item.querySelector(":scope > input[type=hidden]");
    input?.dispatchEvent(new Event("input", { bubbles: true }));
    if (!this.host.isMapped("move")) return;

    const hadFocus = item.matches(":focus-within");
    this.pending.add(move);
    mark(item, "pending");
    await this.host.emit("move", {
      value: item.dataset.value,
      from: this.host.el.id,
      to: lists.get(to.list)?.host.el.id,
      oldIndex: from.index,
      index: to.index,
      values: itemsOf(to.list).map(({ dataset }) => dataset.value),
    });
    // In another stream it is another element.
    const successor = itemsOf(to.list).find((el) => el.dataset.value === item.dataset.value);
    if (hadFocus && document.activeElement === document.body) handleOf(successor)?.focus();
    if (!this.pending.delete(move)) return;
    mark(item, undefined);
    const isServed = this.host.hook && !input && !this.el.matches("[phx-update=stream]");
    if (isServed && !isSame(move.served, to)) this.takeBack(move, move.served);
  }

  private takeBack(move: Move, place: Place): void {
    this.pending.delete(move);
    this.last = undefined;
    mark(move.item, undefined);
    move.go(place);
    if (isSame(place, move.from)) this.say("%{name} is back where it was.", move.item);
  }

  /** A key or a screen reader makes a click with no count. */
  private click({ target, detail }: MouseEvent): void {
    const item = this.itemOf(target);
    if (!item || detail || this.host.options.disabled) return;
    if (held) {
      held.owner.putDown();
    } else {
      this.pickUp(item, true);
      this.say("Picked up %{name}. The arrow keys move it.", item);
    }
  }

  private key(event: KeyboardEvent): void {
    if (!held?.byKey || !this.itemOf(event.target)) return;
    const { move, owner } = held;
    const place = this.placeFor(event.key, move.to);
    if (!place && event.key !== "Escape") return;
    event.preventDefault();
    event.stopPropagation();
    if (!place) {
      owner.cancel();
      return;
    }
    move.go(place);
    owner.say("%{name} is at position %{position} of %{total} in %{list}.", move.item);
  }

  private placeFor(key: string, { list, index }: Place): Place | undefined {
    const { group, orientation } = this.host.options;
    const side = list.matches(":dir(rtl)") ? -1 : 1;
    const sideways = { ArrowLeft: -side, ArrowRight: side }[key];
    const upright = { ArrowUp: -1, ArrowDown: 1 }[key];
    const [along, across] =
      orientation === "horizontal" ? [sideways, upright] : [upright, sideways];

    const last = itemsOf(list).length - 1;
    const wanted = { Home: 0, End: last }[key] ?? (along && index + along);
    if (wanted !== undefined) return { list, index: Math.min(Math.max(wanted, 0), last) };
    if (!across || !group) return;

    const peers = [...document.querySelectorAll<HTMLElement>("[data-part=list]")].filter((el) => {
      const options = lists.get(el)?.host.options;
      return options?.group === group && !options?.disabled;
    });
    const next = peers[peers.indexOf(list) + across];
    return next ? { list: next, index: Math.min(index, itemsOf(next).length) } : { list, index };
  }

  /** The item of this list whose handle this is. */
  private itemOf(target: EventTarget | null): HTMLElement | undefined {
    const item = (target as Element).closest(HANDLE)?.parentElement;
    return item?.parentElement === this.el ? item : undefined;
  }

  private say(message: string, item: HTMLElement): void {
    if (!item.isConnected) return;
    const { list, index } = placeOf(item);
    const name = item.dataset.label ?? "";
    const values = {
      name,
      position: index + 1,
      total: itemsOf(list).length,
      list: list.ariaLabel ?? "",
    };
    const status = queryOwn(this.host.el, "[data-part=status]")[0];
    status?.replaceChildren(t(this.host.options, message, values));
  }
}

const handleOf = (item?: Element) => item?.querySelector<HTMLElement>(HANDLE);

function mark(item: HTMLElement, state: "held" | "pending" | undefined): void {
  if (state) item.dataset.moving = state;
  else delete item.dataset.moving;
}

function cancelIfLeft(): void {
  if (held?.byKey && !handleOf(held.move.item)?.matches(":focus")) held.owner.cancel();
}

const factory = { runsEarly: true, create: (host: Host) => new List(host) };

register("sortable", factory);

export default factory;
