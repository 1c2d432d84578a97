import type { Json } from "../dom/json";

type Table<T> = Record<string, T | undefined>;

/** A function, the name of a method, or else the name of a transition. */
// biome-ignore lint/suspicious/noExplicitAny: a handler declares the kind of event that it takes
export type Handler = string | ((event: any) => unknown);

type AriaValue = string | number | boolean | null | undefined;

/** What a `Component` subclass returns from `getComponentConfig()`. */
export interface ComponentConfig {
  stateMachine: Table<{
    /** A function or the name of a method. It gets the transition's params. */
    enter?: string | ((params: Json) => unknown);
    exit?: string | ((params: Json) => unknown);
    /** The state that each event leads to. A function that gives none refuses the event. */
    transitions?: Table<string | ((params: Json) => string | null | undefined)>;
  }>;
  /** By state, or `_all`. */
  events?: Table<{
    /** By part, then by DOM event. */
    mouseMap?: Table<Table<Handler>>;
    /** By `event.key`. */
    keyMap?: Table<Handler>;
    /** The part that listens for the keys. The root, if none is given. */
    keyEventTarget?: string;
  }>;
  /** By state, then by part. A part that a state does not name stays as it was. */
  hiddenConfig?: Table<Table<boolean>>;
  /** By part, then by state or `all`. An attribute's name has no `aria-`. */
  ariaConfig?: Table<Table<Table<AriaValue | ((el: HTMLElement) => AriaValue)>>>;
}

export const hasTransition = ({ stateMachine }: ComponentConfig, event: string): boolean =>
  Object.values(stateMachine).some((state) => Object.hasOwn(state?.transitions ?? {}, event));

/** Lists what the config refers to and does not exist. `ownsState` exempts a part's ARIA states. */
export function mistakesIn(
  config: ComponentConfig,
  component: Json,
  ownsState: (part: string) => boolean,
): string[] {
  const { stateMachine, events = {}, hiddenConfig = {}, ariaConfig = {} } = config;
  const mistakes: string[] = [];
  const checkState = (where: string, name: unknown, any?: string) => {
    if (typeof name === "string" && name !== any && !(name in stateMachine))
      mistakes.push(`${where} names the unknown state "${name}"`);
  };
  const checkMethod = (where: string, name: unknown) => {
    if (typeof name === "string" && typeof component[name] !== "function")
      mistakes.push(`${where} names the missing method "${name}"`);
  };

  checkState("initialState", component.state);
  for (const [name, state] of Object.entries(stateMachine)) {
    const where = `stateMachine.${name}`;
    for (const handler of [state?.enter, state?.exit]) checkMethod(where, handler);
    for (const target of Object.values(state?.transitions ?? {})) checkState(where, target);
  }
  for (const [name, { keyMap, mouseMap = {} } = {}] of Object.entries(events)) {
    checkState("events", name, "_all");
    for (const map of [keyMap, ...Object.values(mouseMap)]) {
      for (const handler of Object.values(map ?? {})) {
        if (!hasTransition(config, handler as string)) checkMethod(`events.${name}`, handler);
      }
    }
  }
  for (const name in hiddenConfig) checkState("hiddenConfig", name);
  for (const part in ariaConfig) {
    if (ownsState(part)) continue;
    for (const name in ariaConfig[part]) checkState(`ariaConfig.${part}`, name, "all");
  }
  return mistakes;
}
