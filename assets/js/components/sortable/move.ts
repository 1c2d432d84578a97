export const ITEM = "[data-part=item]";

export const itemsOf = (list: Element) =>
  [...list.children].filter((el) => el.matches(ITEM)) as HTMLElement[];

/** A position in a list. */
export interface Place {
  list: HTMLElement;
  index: number;
}

export function placeOf(item: HTMLElement): Place {
  const list = item.parentElement as HTMLElement;
  return { list, index: itemsOf(list).indexOf(item) };
}

export const isSame = (a: Place, b: Place) => a.list === b.list && a.index === b.index;

/** An item that is not where the server has it: in the user's hand, or waiting for a reply. */
export class Move {
  readonly from: Place;
  /** Where the user has it. */
  to: Place;
  /** Where the latest patch put it. */
  served: Place;

  constructor(readonly item: HTMLElement) {
    this.from = this.to = this.served = placeOf(item);
  }

  go(place: Place): void {
    const { item } = this;
    this.to = place;
    if (!item.isConnected || !place.list.isConnected || isSame(placeOf(item), place)) return;
    const focused = document.activeElement as HTMLElement;
    const others = itemsOf(place.list).filter((other) => other !== item);
    place.list.insertBefore(item, others[place.index] ?? null);
    if (item.contains(focused)) focused.focus();
  }

  /** Call after a patch, which puts the item where the server has it. */
  reassert(): void {
    if (!this.item.isConnected) return;
    this.served = placeOf(this.item);
    this.go(this.to);
  }
}
