import type { Json } from "./options";
/** A value that both the user and the server can set. */
export interface Owned {
    /**
     * Turns the server's JSON, which is `undefined` when unset, into the machine's value. It may give
     * back `current` if that means the same.
     */
    parse?(raw: Json[string], options: Json, current?: Json[string]): unknown;
    /** The Zag callback that reports a change, when it is not `on<Key>Change`. */
    callback?: string;
}
/**
 * Decides who owns a value: the user at once, the server when its value changes.
 *
 * While the user's latest input is on its way, the server's value can only be older, so it waits.
 */
export declare class Values {
    private owned;
    readonly current: Json;
    private first;
    /** The server's values as they were when last weighed. */
    private seen;
    private pushed;
    private flight;
    private forced;
    private offline;
    /** A `phx-change` is due but debounced. */
    unsent: boolean;
    constructor(owned: Record<string, Owned>, options: Json);
    /** Goes back to the server's value, or else to the default as it was first read. */
    reset(options: Json): void;
    /** Notes that the current values went to the server. `submitted` is how a form spells them. */
    push(ack: Promise<unknown>, submitted: unknown, wins: boolean): Promise<void>;
    disconnect(): void;
    /** A LiveView that mounts again forgets its assigns. Its first value is then no news. */
    reconnect(options: Json, inUse: boolean): void;
    /** Takes over those of the server's values that win, and tells whether any did. */
    weigh(options: Json): boolean;
    parse(key: string, raw: unknown, options: Json, current?: unknown): unknown;
    /** A control's `open` is no part of its value, so a submit, a reset or `controlled` leaves it. */
    private isPopup;
}
