import type { Context, Shape } from "salad_ui";
import { type Choice, type Drawing, type Rows } from "./long-list";
interface Api {
    collection: {
        items: Choice[];
        toString(): string;
    };
    highlightedValue: string | null;
}
export type List = Context<Api, Shape & {
    state: Drawing;
}>;
/** Draws the rows of a long list that are in sight, and the highlighted one wherever it is. */
export declare class VirtualRows implements Rows {
    private list;
    private long;
    private matches;
    private breaks;
    private version;
    private rows;
    private keyOf;
    /** The elements in the page, each by the choice or group that it shows, or else by its row. */
    private drawn;
    private virtualizer;
    private unmount;
    private padding;
    private frame;
    /** The highlight has moved, and the rows may not have had their new height yet. */
    private revealsAgain;
    constructor(list: List);
    follow(): void;
    get reveal(): (() => void) | undefined;
    private scrollToHighlight;
    stop(): void;
    private get isShown();
    private get highlighted();
    private read;
    private update;
    private start;
    private options;
    private draw;
    private makeRow;
    /** It has its name itself, since its heading may be out of sight. */
    private makeGroup;
    private copy;
}
export {};
