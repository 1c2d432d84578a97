/** A root is in one state of each kind. The two change independently. */
export interface State {
    activity: "loading" | "asleep" | "awake" | "paused" | "removed";
    connection: "joining" | "joined" | "offline";
}
declare const TRANSITIONS: {
    load: ["activity", "loading"[], "asleep"];
    wake: ["activity", ("asleep" | "paused")[], "awake"];
    sleep: ["activity", "awake"[], "asleep"];
    pause: ["activity", "awake"[], "paused"];
    remove: ["activity", ("asleep" | "awake" | "loading" | "paused")[], "removed"];
    join: ["connection", ("joining" | "offline")[], "joined"];
    disconnect: ["connection", "joined"[], "offline"];
};
export type Transition = keyof typeof TRANSITIONS;
export declare const FIRST_STATE: State;
/** Where a transition leads. One that does not start from this state gives it back. */
export declare function stateAfter(transition: Transition, state: State): State;
export {};
