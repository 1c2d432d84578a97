/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  createMachine
} from "./US7YUP7C.js";

// assets/js/shared/machines.ts
function override(machine, changes) {
  const implementations = { ...machine.implementations };
  for (const [kind, replacements] of Object.entries(changes)) {
    const usual = implementations[kind];
    implementations[kind] = { ...usual };
    for (const [name, run] of Object.entries(replacements)) {
      if (!usual[name]) throw new Error(`the machine has no "${name}" among its ${kind}`);
      implementations[kind][name] = (params) => run(params, () => usual[name](params));
    }
  }
  return { ...machine, implementations };
}
var realChanges = {
  invokeOnOpen: ({ prop }, zag) => prop("open") || zag(),
  invokeOnClose: ({ prop }, zag) => prop("open") && zag()
};
var stateless = {
  machine: createMachine({ initialState: () => "idle", states: { idle: {} } }),
  connect: () => ({})
};

export {
  override,
  realChanges,
  stateless
};
