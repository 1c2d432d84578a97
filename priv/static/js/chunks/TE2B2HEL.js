/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/changes.ts
function hasChanged({ state, options }, key) {
  const [before, now] = [state[`seen ${key}`], JSON.stringify(options[key] ?? null)];
  state[`seen ${key}`] = now;
  return before !== void 0 && before !== now;
}

export {
  hasChanged
};
