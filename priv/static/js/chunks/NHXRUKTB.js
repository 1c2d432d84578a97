/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/zag.ts
function stepOf(steps, kind, name) {
  const step = steps?.[name];
  if (!step) throw new Error(`the machine has no "${name}" among its ${kind}`);
  return step;
}
var actionOf = (machine, name) => stepOf(machine.implementations?.actions, "actions", name);
function replace(kind, usual = {}, changes = {}) {
  const steps = { ...usual };
  for (const [name, run] of Object.entries(changes)) {
    const zag = stepOf(usual, kind, name);
    steps[name] = (params) => run(params, () => zag(params));
  }
  return steps;
}
function override(machine, changes) {
  const { computed, implementations } = machine;
  return {
    ...machine,
    computed: replace("computed values", computed, changes.computed),
    implementations: {
      ...implementations,
      actions: replace("actions", implementations?.actions, changes.actions),
      effects: replace("effects", implementations?.effects, changes.effects)
    }
  };
}
var internalsOf = (component) => component.service;
var realChanges = {
  invokeOnOpen: ({ prop }, zag) => prop("open") || zag(),
  invokeOnClose: ({ prop }, zag) => prop("open") && zag()
};
var LAYER = "[style*=--layer-index]";

export {
  actionOf,
  override,
  internalsOf,
  realChanges,
  LAYER
};
