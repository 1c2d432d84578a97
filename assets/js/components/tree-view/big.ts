// To paint every row of a big tree takes long enough to be felt. The server's markup of a leaf is
// right until that is focused, selected or checked, so a big tree paints it only from then on.
import type { Having } from "../../shared/types";
import type { Places } from "./nodes";

export interface Size {
  places?: Places;
  /** The values of the nodes that have been painted. */
  painted?: Set<string>;
}

type Tree = Having<{ state: Size }>;

const MOST_NODES = 500;

/** A leaf that can be found and focused with no help from the script. */
const COMPLETE = "[data-part=item][role=treeitem][id][tabindex='-1']:not([aria-disabled])";

export const isBig = ({ state }: Tree): boolean => (state.places?.size ?? 0) > MOST_NODES;

/** The element of a leaf, for as long as it is left as the server rendered it. */
export function unpainted(tree: Tree, value: string): HTMLElement | undefined {
  const { places, painted } = tree.state;
  const el = isBig(tree) && !painted?.has(value) ? places?.get(value)?.el : undefined;
  return el?.matches(COMPLETE) ? el : undefined;
}

/** The value of the unpainted leaf that an event is for. */
export function unpaintedAt({ target }: Event, tree: Tree): string | undefined {
  const value = (target as Element).closest<HTMLElement>(COMPLETE)?.dataset.value;
  return value && unpainted(tree, value) ? value : undefined;
}

export function notePainted({ state }: Tree, value: string): void {
  state.painted ??= new Set();
  state.painted.add(value);
}
