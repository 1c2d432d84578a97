import type { Json } from "../dom/json";
import { type Part } from "../dom/parts";
import type { Host } from "../runtime/host";
import { Painter } from "../runtime/painter";
import { type ComponentConfig } from "./config";
export declare const isItem: (name: string) => boolean;
/** The root of a component that was made for a child element goes by its own `data-part`. */
export declare const nameOf: ({ el, name }: Part) => string;
/** What the view needs of its `Component`. */
interface Subject {
    state: string;
    disabled: boolean;
    config: {
        preventDefaultKeys: string[];
    };
    transition(event: string, params?: Json): boolean;
}
/** Turns a `Component`'s config and state into its parts' props, as `connect` does for Zag. */
export declare class ConfigView {
    private host;
    private component;
    readonly painter: Painter;
    readonly hidden: Record<string, boolean | undefined>;
    /** Set once the subclass's constructor has run, since the config may read its fields. */
    config: ComponentConfig | undefined;
    private ids;
    /** The parts that keep a `data-state` of their own, such as a selected item. */
    private stateful;
    private painting;
    private consumed;
    constructor(host: Host, component: Subject);
    /** Finds the parts, and tells whether they are other elements than before. */
    scan(): boolean;
    /** Starts to follow the config, and lists its mistakes. */
    start(config: ComponentConfig): string[];
    idOf(el: HTMLElement, name: string): string;
    paint(): void;
    /**
     * The parts that the subclass has moved out of every root, as to the body. A patch renders such a
     * part anew where it was, and that copy goes.
     */
    private movedOut;
    private ownsState;
    private propsOf;
    /** An event that has changed the state does not go on to the handlers of the new state. */
    private dispatch;
    private run;
}
export {};
