import type { Context } from "salad_ui";

/** Call after each paint. Runs `apply` when the server has changed an option since the last one. */
export function whenChanged(context: Context<unknown>, key: string, apply: () => void): void {
  const { state, options } = context;
  const [before, now] = [state[`seen ${key}`], JSON.stringify(options[key] ?? null)];
  state[`seen ${key}`] = now;
  if (before !== undefined && before !== now) apply();
}
