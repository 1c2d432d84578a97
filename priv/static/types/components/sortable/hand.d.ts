import { Move } from "./moves";
export declare let held: {
    move: Move;
    byKey: boolean;
} | undefined;
export declare function pickUp(item: HTMLElement, byKey: boolean): void;
export declare function putDown(): void;
export declare function cancel(): void;
export declare function cancelIfLeft(): void;
/** The item, its list or the list that it is over may have gone, or been disabled. */
export declare function cancelIfBarred(): void;
