export declare const ITEM = "[data-part=item]";
export declare const itemsOf: (list: Element) => HTMLElement[];
/** A position in a list. */
export interface Place {
    list: HTMLElement;
    index: number;
}
export declare function placeOf(item: HTMLElement): Place;
export declare const isSame: (a: Place, b: Place) => boolean;
/** An item that is not where the server has it: in the user's hand, or waiting for a reply. */
export declare class Move {
    readonly item: HTMLElement;
    readonly from: Place;
    /** Where the user has it. */
    to: Place;
    /** Where the latest patch put it. */
    served: Place;
    constructor(item: HTMLElement);
    go(place: Place): void;
    /** Call after a patch, which puts the item where the server has it. */
    reassert(): void;
}
