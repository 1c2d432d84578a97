// Takes the user's moves, and the focus, through a patch.
import { cancelIfBarred } from "./hand";
import { lists } from "./lists";
import { makeMoves, moves, undoMoves } from "./moves";
import { findItem, HANDLE, handleOf, itemsOf, keyOf } from "./place";
import { abortDrag, isDraggedGone } from "./pointer";

/** What there was before the patch, if an item that the user is at may have to be found again. */
let earlier: { items: Set<HTMLElement>; focused: HTMLElement | null | undefined } | undefined;

const allItems = () => [...lists.keys()].flatMap(itemsOf);

export function beforePatch(): void {
  const focused = document.activeElement?.closest(HANDLE)?.parentElement;
  earlier = focused || moves.length ? { items: new Set(allItems()), focused } : undefined;
  undoMoves();
}

export function afterPatch(): void {
  for (const move of moves) move.item = successorOf(move.item);
  makeMoves();
  if (isDraggedGone()) abortDrag();
  cancelIfBarred();
  const focused = earlier?.focused;
  if (focused && !focused.isConnected) handleOf(successorOf(focused))?.focus();
  earlier = undefined;
}

/** An item that the server has moved to another stream is a new element, with the same value. */
function successorOf(item: HTMLElement): HTMLElement {
  if (item.isConnected) return item;
  const added = allItems().filter((el) => !earlier?.items.has(el));
  return findItem(added, keyOf(item)) ?? item;
}
