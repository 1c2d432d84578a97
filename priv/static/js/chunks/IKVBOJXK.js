/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/changes.ts
function whenChanged(context, key, apply) {
  const { state, options } = context;
  const [before, now] = [state[`seen ${key}`], JSON.stringify(options[key] ?? null)];
  state[`seen ${key}`] = now;
  if (before !== void 0 && before !== now) apply();
}

export {
  whenChanged
};
