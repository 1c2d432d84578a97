import type { Host } from "salad_ui";
import type { Move } from "./moves";

export interface List {
  readonly host: Host;
  /** Tells the server of a move out of this list, which has just been put down. */
  report(move: Move): void;
  /** Tells a screen reader. */
  say(message: string, item: HTMLElement): void;
  sayIfBack(move: Move): void;
}

/** Every list on the page, by its element. */
export const lists = new Map<HTMLElement, List>();

export const sourceOf = (move: Move) => lists.get(move.from.list);

/** The lists that a move may end in, in the order of the page. */
export function targetsOf(move: Move): HTMLElement[] {
  const source = sourceOf(move);
  if (!source || source.host.options.disabled) return [];
  const { group } = source.host.options;
  return [...document.querySelectorAll<HTMLElement>("[data-part=list]")].filter((el) => {
    const options = lists.get(el)?.host.options;
    const isPeer = group && options?.group === group && !options?.disabled;
    return el === move.from.list || (isPeer && !move.item.contains(el));
  });
}
