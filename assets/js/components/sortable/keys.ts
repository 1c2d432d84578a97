import { indexOf, othersIn, type Place, placeAt, placeOf } from "./place";

/** Where a key takes an item, if it is one that moves it. `lists` are those that it may go to. */
export function placeForKey(
  key: string,
  item: HTMLElement,
  isHorizontal: boolean,
  lists: HTMLElement[] | undefined,
): Place | undefined {
  const here = placeOf(item);
  const side = here.list.matches(":dir(rtl)") ? -1 : 1;
  const sideways = { ArrowLeft: -side, ArrowRight: side }[key];
  const upright = { ArrowUp: -1, ArrowDown: 1 }[key];
  const [along, across] = isHorizontal ? [sideways, upright] : [upright, sideways];

  const last = othersIn(here.list, item).length;
  const wanted = { Home: 0, End: last }[key] ?? (along && indexOf(here) + along);
  if (wanted !== undefined) return placeAt(here.list, Math.max(wanted, 0), item);
  if (!across || !lists) return;

  const next = lists[lists.indexOf(here.list) + across];
  return next ? placeAt(next, indexOf(here), item) : here;
}
