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
export declare function readTree(tree: Context<unknown, Shape>): {
    places: Places;
    collection: Nodes;
};
/** The values of the branches around a node, from the inside out. */
export declare const branchesAround: (place?: Place) => string[];
export {};
