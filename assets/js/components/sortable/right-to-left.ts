// SortableJS takes all that is right of a row's last item for the end of the list. From right to
// left that is the whole row, so there this plugin finds the place.
import Sortable from "sortablejs";
import { itemsOf } from "./place";

/** What SortableJS gives a plugin while an item is over a list that would take it. */
interface DragOver {
  sortable: { el: HTMLElement; options: Sortable.Options; captureAnimationState(): void };
  dragEl: HTMLElement;
  originalEvent: { clientX: number; clientY: number };
  changed(): void;
  completed(hasMoved: boolean): void;
  cancel(): void;
}

class RightToLeft {
  static pluginName = "rightToLeft";

  dragOverValid({ sortable, dragEl, originalEvent, changed, completed, cancel }: DragOver): void {
    const { el: list, options } = sortable;
    if (options.direction !== "horizontal" || !list.matches(":dir(rtl)")) return;
    const { clientX, clientY } = originalEvent;
    const isAfterPointer = (item: HTMLElement) => {
      const { top, bottom, left, width } = item.getBoundingClientRect();
      return top > clientY || (bottom >= clientY && left + width / 2 < clientX);
    };
    const next = itemsOf(list).find((item) => item !== dragEl && isAfterPointer(item)) ?? null;
    const moves = dragEl.parentElement !== list || dragEl.nextElementSibling !== next;
    if (moves) {
      sortable.captureAnimationState();
      list.insertBefore(dragEl, next);
      changed();
    }
    completed(moves);
    cancel();
  }
}

Sortable.mount(RightToLeft);

/** The option that switches the plugin on for a list. */
export const rightToLeft = { [RightToLeft.pluginName]: true };
