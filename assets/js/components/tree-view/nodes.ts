import { collection } from "@zag-js/tree-view";
import type { Context, Shape } from "salad_ui";

export interface Node {
  value: string;
  label: string;
  disabled?: boolean;
  children?: Node[];
  childrenCount?: number;
}

/** A node as Zag's `get…Props` take it. */
export interface Place {
  node: Node;
  indexPath: number[];
  el: HTMLElement;
  parent?: Place;
  /** Its index among all nodes, in the order of the page. */
  order: number;
}

/** Each node's place by its value, in the order of the page. */
export type Places = Map<string | undefined, Place>;

type Nodes = ReturnType<typeof collection<Node>>;

/** Builds Zag's tree from the branches and items in the page. */
export function readTree(tree: Context<unknown, Shape>): { places: Places; collection: Nodes } {
  const rootNode: Node = { value: "", label: "", children: [] };
  const items = new Map([...tree.items("branch"), ...tree.items()].map((item) => [item.el, item]));
  const places: Places = new Map();
  for (const el of tree.el.querySelectorAll<HTMLElement>("[data-part=branch],[data-part=item]")) {
    const item = items.get(el);
    if (!item) continue;
    if (places.has(item.value)) throw new Error(`two nodes have the value "${item.value}"`);
    const text = el.dataset.label ?? (el.querySelector("[data-part$=-text]") ?? el).textContent;
    const node: Node = { value: item.value, label: text.trim(), disabled: item.disabled };
    // A count makes it a branch even while it has no children.
    if (el.dataset.part === "branch") Object.assign(node, { children: [], childrenCount: 1 });
    const above = items.get(el.parentElement?.closest("[data-part=branch]") as HTMLElement);
    const parent = places.get(above?.value);
    const count = (parent?.node ?? rootNode).children?.push(node) ?? 0;
    const indexPath = [...(parent?.indexPath ?? []), count - 1];
    places.set(item.value, { node, indexPath, el, parent, order: places.size });
  }
  return { places, collection: indexed(rootNode, places) };
}

/** Zag's collection, which would walk the whole tree to find a node or its neighbour. */
function indexed(rootNode: Node, places: Places): Nodes {
  const nodes = collection<Node>({
    rootNode,
    nodeToValue: ({ value }) => value,
    nodeToString: ({ label }) => label,
  });
  const all = [...places.values()];
  const neighbour =
    (step: number): typeof nodes.getNextNode =>
    (from, { skip } = {}) => {
      const start = places.get(from)?.order ?? Number.NaN;
      for (let place = all[start + step]; place; place = all[place.order + step]) {
        const { node, indexPath } = place;
        if (!node.disabled && !skip?.({ value: node.value, node, indexPath })) return node;
      }
    };
  return Object.assign(nodes, {
    getIndexPath: (value: string) => places.get(value)?.indexPath.slice(),
    getNextNode: neighbour(1),
    getPreviousNode: neighbour(-1),
  });
}

/** The values of the branches around a node, from the inside out. */
export const branchesAround = (place?: Place): string[] =>
  place?.parent ? [place.parent.node.value, ...branchesAround(place.parent)] : [];
