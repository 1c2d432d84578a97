import type { Having } from "../../shared/types";
import type { Places } from "./nodes";
export interface Size {
    places?: Places;
    /** The values of the nodes that have been painted. */
    painted?: Set<string>;
}
type Tree = Having<{
    state: Size;
}>;
export declare const isBig: ({ state }: Tree) => boolean;
/** The element of a leaf, for as long as it is left as the server rendered it. */
export declare function unpainted(tree: Tree, value: string): HTMLElement | undefined;
/** The value of the unpainted leaf that an event is for. */
export declare function unpaintedAt({ target }: Event, tree: Tree): string | undefined;
export declare function notePainted({ state }: Tree, value: string): void;
export {};
