// Items, and their places. A place is known by its neighbours, so it outlasts changes to the list.
export const ITEM = "[data-part=item]";
export const HANDLE = "[data-part=handle]";

export const itemsOf = (list: Element) =>
  [...list.children].filter((el) => el.matches(ITEM)) as HTMLElement[];

export const handleOf = (item?: Element) => item?.querySelector<HTMLElement>(HANDLE);

export const inputOf = (item: Element) => item.querySelector(":scope > input[type=hidden]");

/** An item has another id in another stream, and in a form its value is only its index. */
interface Key {
  id: string | undefined;
  value: string | undefined;
}

export const keyOf = (item: HTMLElement): Key => ({
  id: item.id || undefined,
  value: item.id && inputOf(item) ? undefined : item.dataset.value,
});

export const findItem = (items: HTMLElement[], { id, value }: Key) =>
  items.find((item) => item.id === id) ??
  items.find((item) => value !== undefined && item.dataset.value === value);

export interface Place {
  list: HTMLElement;
  /** The items on each side, the nearest first. */
  before: Key[];
  after: Key[];
}

export const othersIn = (list: Element, item: Element) => itemsOf(list).filter((el) => el !== item);

/** The place that `item` would have at `index` of `list`. */
export function placeAt(list: HTMLElement, index: number, item: HTMLElement): Place {
  const keys = othersIn(list, item).map(keyOf);
  return { list, before: keys.slice(0, index).reverse(), after: keys.slice(index) };
}

export function placeOf(item: HTMLElement): Place {
  const list = item.parentElement as HTMLElement;
  return placeAt(list, itemsOf(list).indexOf(item), item);
}

/** The index that a place had when it was taken. */
export const indexOf = (place: Place) => place.before.length;

/** Behind the nearest item before it that is still there, or else ahead of the nearest after it. */
function indexNow({ before, after }: Place, others: HTMLElement[]): number {
  for (const [keys, offset] of [[before, 1] as const, [after, 0] as const]) {
    for (const key of keys) {
      const neighbour = findItem(others, key);
      if (neighbour) return others.indexOf(neighbour) + offset;
    }
  }
  return 0;
}

export const isAt = (item: HTMLElement, place: Place) =>
  itemsOf(place.list)[indexNow(place, othersIn(place.list, item))] === item;

export function put(item: HTMLElement, place: Place): void {
  const { list } = place;
  if (!item.isConnected || !list.isConnected || isAt(item, place)) return;
  const others = othersIn(list, item);
  const index = indexNow(place, others);
  // A stream's `at:` counts every child, so a placeholder has to stay behind the items.
  const end = others.length ? others.at(-1)?.nextSibling : list.firstChild;
  insert(item, list, others[index] ?? end ?? null);
}

/** Moves an item, and keeps the focus in it. Safari has no `moveBefore`. */
export function insert(item: HTMLElement, list: ParentNode, next: Node | null): void {
  const focused = document.activeElement as HTMLElement;
  (list.moveBefore ?? list.insertBefore).call(list, item, next);
  if (focused !== document.activeElement) focused.focus({ preventScroll: true });
}
