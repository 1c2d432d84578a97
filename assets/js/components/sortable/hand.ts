// The item in the user's hand, which may be over another list than its own.
import { sourceOf, targetsOf } from "./lists";
import { finish, Move, moves } from "./moves";
import { handleOf, placeOf } from "./place";
import { abortDrag } from "./pointer";

export let held: { move: Move; byKey: boolean } | undefined;

export function pickUp(item: HTMLElement, byKey: boolean): void {
  if (held) finish(held.move, false);
  const move = new Move(item);
  held = { move, byKey };
  moves.push(move);
  move.make();
  // On the window, it comes before the listener of a dialog around the list, which would close.
  window.addEventListener("keydown", cancelOnEscape, true);
  cancelIfBarred();
}

export function putDown(): void {
  const move = letGo();
  if (!move) return;
  const source = sourceOf(move);
  source?.say("Put down %{name}.", move.item);
  move.aim(placeOf(move.item));
  if (source && move.to) source.report(move);
  else finish(move, false);
}

export function cancel(): void {
  const byKey = held?.byKey;
  const move = letGo();
  if (!move) return;
  if (!byKey) abortDrag();
  finish(move, false);
  sourceOf(move)?.sayIfBack(move);
}

export function cancelIfLeft(): void {
  if (held?.byKey && !handleOf(held.move.item)?.matches(":focus")) cancel();
}

/** The item, its list or the list that it is over may have gone, or been disabled. */
export function cancelIfBarred(): void {
  if (!held) return;
  const { item, from, to = from } = held.move;
  const isMovable = item.isConnected && !handleOf(item)?.matches(":disabled");
  if (!isMovable || !targetsOf(held.move).includes(to.list)) cancel();
}

function cancelOnEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape") return;
  event.preventDefault();
  event.stopPropagation();
  cancel();
}

function letGo(): Move | undefined {
  const move = held?.move;
  held = undefined;
  window.removeEventListener("keydown", cancelOnEscape, true);
  return move;
}
