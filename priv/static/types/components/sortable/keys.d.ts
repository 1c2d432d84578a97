import { type Place } from "./place";
/** Where a key takes an item, if it is one that moves it. `lists` are those that it may go to. */
export declare function placeForKey(key: string, item: HTMLElement, isHorizontal: boolean, lists: HTMLElement[] | undefined): Place | undefined;
