/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  createMachine
} from "./UJ3BWFRG.js";

// assets/js/shared/stateless.ts
var stateless = {
  machine: createMachine({ initialState: () => "idle", states: { idle: {} } }),
  connect: () => ({})
};

export {
  stateless
};
