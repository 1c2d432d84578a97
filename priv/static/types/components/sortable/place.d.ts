export declare const ITEM = "[data-part=item]";
export declare const HANDLE = "[data-part=handle]";
export declare const itemsOf: (list: Element) => HTMLElement[];
export declare const handleOf: (item?: Element) => HTMLElement | null | undefined;
export declare const inputOf: (item: Element) => Element | null;
/** An item has another id in another stream, and in a form its value is only its index. */
interface Key {
    id: string | undefined;
    value: string | undefined;
}
export declare const keyOf: (item: HTMLElement) => Key;
export declare const findItem: (items: HTMLElement[], { id, value }: Key) => HTMLElement | undefined;
export interface Place {
    list: HTMLElement;
    /** The items on each side, the nearest first. */
    before: Key[];
    after: Key[];
}
export declare const othersIn: (list: Element, item: Element) => HTMLElement[];
/** The place that `item` would have at `index` of `list`. */
export declare function placeAt(list: HTMLElement, index: number, item: HTMLElement): Place;
export declare function placeOf(item: HTMLElement): Place;
/** The index that a place had when it was taken. */
export declare const indexOf: (place: Place) => number;
export declare const isAt: (item: HTMLElement, place: Place) => boolean;
export declare function put(item: HTMLElement, place: Place): void;
/** Moves an item, and keeps the focus in it. Safari has no `moveBefore`. */
export declare function insert(item: HTMLElement, list: ParentNode, next: Node | null): void;
export {};
