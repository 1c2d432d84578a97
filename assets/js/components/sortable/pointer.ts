// Dragging with a mouse or a finger, by SortableJS.
import Sortable from "sortablejs";
import { prefersStillness } from "../../shared/browser/motion";
import { zoomOf } from "../../shared/browser/zoom";
import { HANDLE, ITEM } from "./place";
import { rightToLeft } from "./right-to-left";

interface Listeners {
  start(item: HTMLElement): void;
  /** The item has been moved to another place. */
  change(): void;
  drop(): void;
  /** The browser has taken the pointer away, or `abortDrag` has. */
  cancel(): void;
}

/** To destroy any list would break off a drag, so these wait for its end. */
const removed: Sortable[] = [];

export function startDragging(list: HTMLElement, on: Listeners): Sortable {
  return new Sortable(list, {
    ...rightToLeft,
    draggable: `>${ITEM}`,
    handle: `${HANDLE}:enabled`,
    // The browser's own dragging works with few touch screens, and cannot be styled.
    forceFallback: true,
    fallbackOnBody: true,
    fallbackTolerance: 3,
    fallbackClass: "salad-sortable-ghost",
    animation: prefersStillness() ? 0 : 150,
    onStart({ item }) {
      showGhost(item);
      on.start(item);
    },
    onChange: on.change,
    onEnd(event) {
      const { originalEvent } = event as { originalEvent?: Event };
      if (originalEvent?.type.endsWith("cancel")) on.cancel();
      else on.drop();
      queueMicrotask(destroyRemoved);
      setTimeout(spendClick);
    },
  });
}

export function stopDragging(sortable: Sortable): void {
  removed.push(sortable);
  if (!Sortable.active) destroyRemoved();
}

function destroyRemoved(): void {
  for (const sortable of removed.splice(0)) sortable.destroy();
}

/** SortableJS swallows the click that ends a drag. If there was none, it would take the user's next. */
function spendClick(): void {
  document.documentElement.dispatchEvent(new Event("click"));
}

/** Ends the drag although the pointer is still down. SortableJS listens for one of these events. */
export function abortDrag(): void {
  for (const type of ["pointercancel", "touchcancel"]) {
    if (Sortable.dragged) document.dispatchEvent(new Event(type));
  }
}

/** SortableJS cannot go on with an element that has left the page. */
export const isDraggedGone = (): boolean => Sortable.dragged?.isConnected === false;

/** What follows the pointer is a copy, which must not pass for the item, nor be under a dialog. */
function showGhost(item: HTMLElement): void {
  const { ghost } = Sortable;
  if (!ghost) return;
  for (const el of [ghost, ...ghost.querySelectorAll("[id]")]) el.removeAttribute("id");
  Object.assign(ghost, { inert: true, popover: "manual" }).showPopover();
  // SortableJS sizes and moves it in the window's pixels, so only its content may be zoomed.
  ghost.style.zoom = `${1 / zoomOf(document.body)}`;
  for (const el of ghost.children) (el as HTMLElement).style.zoom = `${zoomOf(item)}`;
}
