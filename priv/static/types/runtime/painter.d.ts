import { Ids } from "../dom/ids";
import type { Props } from "../dom/json";
import { type Part } from "../dom/parts";
import type { Host } from "./host";
/** Props by part. Where its elements differ, a function gives each its own, or none. */
export type AsleepProps = Record<string, Props | ((el: HTMLElement) => Props | undefined)>;
/** Finds a component's parts and writes props to them. It knows nothing of where they come from. */
export declare class Painter {
    private host;
    private ignores?;
    parts: Part[];
    readonly ids: Ids;
    private spreads;
    private presence;
    private optionAttrs;
    /** `repaint` is called when a part has finished animating out. No part hears what it `ignores`. */
    constructor(host: Host, repaint: () => void, ignores?: ((event: Event, el: Element) => boolean) | undefined);
    /** Looks for the parts again, and lets go of the elements that are no longer one, nor `kept`. */
    scan(knows: (name: string) => boolean, kept?: Part[]): void;
    /** Writes each part's props. A part for which `propsOf` gives nothing stays as it is. */
    paint(propsOf: (part: Part) => Props | undefined): void;
    /** Writes a few props without a scan, for a component that is asleep. */
    paintAsleep(propsByPart: AsleepProps): void;
    dropStrays(): void;
    dropIds(): void;
    mute(): void;
    release(): void;
    private keepOnly;
    private spread;
    private serverAttr;
    /** A part that names another gets an id even at the cost of its node, since the link needs one. */
    private ownId;
    /** Fits Zag's props to the element that the user wrote. */
    private adapt;
}
