/**
 * Where a change came from, which decides who is told of it.
 *
 * | Origin    | Is                               | Fires events | Fires `phx-change` |
 * | --------- | -------------------------------- | ------------ | ------------------ |
 * | `user`    | a key, the pointer, or a timer   | yes          | yes                |
 * | `command` | `dispatch_command`, in a browser | yes          | yes                |
 * | `server`  | `send_command`                   | yes          | no                 |
 * | `patch`   | the server's markup, or a reset  | no           | no                 |
 */
export type Origin = "user" | "command" | "server" | "patch";
export declare const firesEvents: (origin: Origin) => boolean;
export declare const changesForm: (origin: Origin) => boolean;
/** Carries a change's origin through Zag, whose callbacks have no argument for it. */
export declare class Provenance {
    /** The origin of the work that is running now. Listeners and timers start outside of any. */
    current: Origin;
    /** The origin of the machine's latest change, which is painted some microtasks after it. */
    latest: Origin;
    during(origin: Origin, work: () => void): void;
    /**
     * Has the one microtask that `queue` adds run with the current origin. What a machine goes on to
     * do after a patch, such as to load an image or to start a tour, is news to the server, though.
     */
    carry(queue: () => void): void;
}
