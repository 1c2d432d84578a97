import { type Json } from "../dom/json";
import { Offers } from "./offers";
/** A value that both the user and the server can set. */
export interface Owned<Options = Json, Value = Json[string]> {
    /**
     * Turns the server's JSON, which is `undefined` when unset, into the machine's value. It may give
     * back `current` if that means the same.
     */
    parse?(raw: Json[string], options: Options, current?: Value): Value;
    /** The Zag callback that reports a change, when it is not `on<Key>Change`. */
    callback?: string;
    /**
     * As much of a value as the markup under `root` offers. The rest comes back when it is offered.
     * Of a control's `value`, the choices that it has never offered stay too.
     */
    offered?(value: Value, root: HTMLElement, options: Options): Value;
    /** Until the user changes it, the control submits the server's own spelling of the value. */
    verbatim?: boolean;
}
/**
 * Decides who owns a value: the user at once, the server when its value changes.
 *
 * While the user's latest input is on its way, the server's value can only be older, so it waits.
 */
export declare class Ownership {
    readonly owned: Record<string, Owned>;
    readonly current: Json;
    /** The values of which only a part is on offer, whole. */
    private wanted;
    /** The server's values as they were last taken over, each with the sign of what it became. */
    private taken;
    private first;
    /** The server's values as they were when last weighed. */
    private seen;
    private pushed;
    private flight;
    private forced;
    private offline;
    private isRecovered;
    /** A `phx-change` is due, but waits for a debounce or for the join. */
    unsent: boolean;
    /** Set if the `value` is one or more choices. */
    readonly offers: Offers | undefined;
    /** The choices that stay although the markup has nothing to show for them. */
    unshown: string[];
    constructor(owned: Record<string, Owned>, options: Json);
    /** Goes back to the server's value, or else to the default as it was first read. */
    reset(options: Json): void;
    /** Whether the server's values have to wait, for a reply or for the connection. */
    get isWaiting(): boolean;
    /** Takes a value from the user or from a command. */
    set(key: string, value: unknown): void;
    /** Takes a value that the browser has put into the control's inputs, spelled as it is submitted. */
    restore(key: string, raw: unknown, options: Json): void;
    /** The server's value as it came, or the default. */
    given(key: string): unknown;
    /** The server's own spelling of a `verbatim` value that has not been changed since. */
    unedited(key: string): unknown;
    /** Cuts each value down to what may stay, and tells whether the markup shows something else. */
    narrow(root: HTMLElement, options: Json): boolean;
    /**
     * Notes that the current values went to the server. `submitted` is how a form spells them.
     * `onReply` runs in the reply's first microtask, before LiveView gives the focus back to the form.
     */
    push(ack: Promise<unknown>, submitted: unknown, wins: boolean, onReply?: () => void): Promise<void>;
    /** `isRecovered` tells whether LiveView will send the value again as it reconnects. */
    disconnect(isRecovered?: boolean): void;
    /** A LiveView that mounts again forgets its assigns. Its first value is then no news. */
    reconnect(options: Json, inUse: boolean): void;
    /** Takes over those of the server's values that win, and tells whether any did. */
    weigh(options: Json): boolean;
    parse(key: string, raw: unknown, options: Json, current?: unknown): unknown;
    private keepStored;
    private take;
    /** Tells whether the server's value is one that was pushed, in one of its spellings. */
    private crossOffEchoes;
    /** A control's `open` is no part of its value, so a submit, a reset or `controlled` leaves it. */
    private isPopup;
}
