import type { Context } from "salad_ui";

/** Whether the server has changed an option since the last call for it. */
export function hasChanged({ state, options }: Context<unknown>, key: string): boolean {
  const [before, now] = [state[`seen ${key}`], JSON.stringify(options[key] ?? null)];
  state[`seen ${key}`] = now;
  return before !== undefined && before !== now;
}
