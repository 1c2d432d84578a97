import type { Json } from "../dom/json";
import type { Painter } from "../runtime/painter";
import type { AnyDefinition, Context } from "./definition";
/** Asks the definition, or else Zag's API, for each part's props, and has them painted. */
export declare class View {
    readonly painter: Painter;
    private definition;
    private context;
    /** For each item, its definition's `itemKey` as of its last paint. */
    private itemKeys;
    constructor(painter: Painter, definition: AnyDefinition, context: Context);
    /** Finds the parts. While there is no API to ask which exist, any name passes. */
    scan(api: Json | undefined): void;
    /** Has the next paint take in every item. */
    forgetKeys(): void;
    paint(api: Json): void;
    private fillRepeats;
    private isUnchanged;
    private propsOf;
}
