/** How long after the reply to a pick its option may still leave for it, as through a message. */
export declare const ANSWER_MS = 150;
/**
 * What has become of a control's chosen values that are not on offer. One that was on offer while it
 * was chosen has been withdrawn. One that never was is the record's, and stays.
 */
export declare class Offers {
    /** The chosen values that have been on offer. */
    private listed;
    readonly withdrawn: Set<string>;
    /** The values whose options left because they were picked. */
    readonly taken: Set<string>;
    /** The user's latest picks, each with the time until which the server may be answering it. */
    private picks;
    /** The options that were not chosen at the latest pick. */
    private others;
    private latest;
    pick(values: string[], before: string[], root: HTMLElement): void;
    push(ack: Promise<unknown>): Promise<void>;
    /** A form that starts afresh has yet to offer anything. */
    forget(): void;
    /** Those of the `chosen` values that stay. `given` are the server's. */
    keep(chosen: string[], offered: string[], given: string[], root: HTMLElement): string[];
    /** When all the other options go too, as in a dependent select, the pick is not the cause. */
    private leftForPick;
}
