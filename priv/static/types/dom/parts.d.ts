import { type Props } from "./json";
/** An item's arguments. Its inner parts share them. */
export interface Item {
    /** `data-value`. Undefined for a part that is in no item and has none. */
    value: string;
    /** `data-index`, or the position among the parts of the same name. */
    index: number;
    disabled: boolean | undefined;
    /** The element that these were read from. */
    el: HTMLElement;
}
export interface Part {
    name: string;
    /** The element that takes the props: for a trigger that wraps a button, that button. */
    el: HTMLElement;
    /** The element that has the `data-part`. */
    marked: HTMLElement;
    item: Item;
}
/** The elements that match `selector` in a component, without those of nested components. */
export declare function queryOwn<E extends HTMLElement>(root: Element, selector: string): E[];
/** The element that stands for a part. A trigger hands over to the control that it wraps. */
export declare function controlOf(marked: HTMLElement, name: string): HTMLElement;
/**
 * Lists a component's parts in document order, the root first.
 *
 * `knows` tells whether the component has a part of some name, and `serverAttr` reads an attribute
 * unless the client wrote it.
 */
export declare function findParts(root: HTMLElement, knows: (name: string) => boolean, serverAttr: (el: HTMLElement, name: string) => string | null): Part[];
/** Gives a button's props to an element that is none: a trigger that holds only text. */
export declare function asButton(el: HTMLElement, props: Props): Props;
