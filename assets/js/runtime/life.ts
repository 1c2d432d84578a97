// The life of a root. `docs/architecture.md` draws it.

/** A root is in one state of each kind. The two change independently. */
export interface State {
  activity:
    | "loading" // Its code is not there yet, or may not run before the join.
    | "asleep" // The server's markup shows it. It has no machine and no listener.
    | "awake" // It runs.
    | "paused" // It has no machine and no listener, but keeps its paint, which the markup lacks.
    | "removed";
  connection:
    | "joining" // LiveView has yet to mount its hook. What it sends waits in a queue.
    | "joined"
    | "offline";
}

type Row = {
  [Kind in keyof State]: [Kind, from: State[Kind][], to: State[Kind]];
}[keyof State];

const TRANSITIONS = {
  load: ["activity", ["loading"], "asleep"],
  wake: ["activity", ["asleep", "paused"], "awake"],
  sleep: ["activity", ["awake"], "asleep"],
  pause: ["activity", ["awake"], "paused"],
  remove: ["activity", ["loading", "asleep", "awake", "paused"], "removed"],
  join: ["connection", ["joining", "offline"], "joined"],
  disconnect: ["connection", ["joined"], "offline"],
} satisfies Record<string, Row>;

export type Transition = keyof typeof TRANSITIONS;

export const FIRST_STATE: State = { activity: "loading", connection: "joining" };

/** Where a transition leads. One that does not start from this state gives it back. */
export function stateAfter(transition: Transition, state: State): State {
  const [kind, from, to]: Row = TRANSITIONS[transition];
  return (from as string[]).includes(state[kind]) ? { ...state, [kind]: to } : state;
}
