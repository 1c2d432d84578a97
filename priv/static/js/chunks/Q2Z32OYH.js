/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  createMachine
} from "./XASQA5JT.js";

// assets/js/shared/stateless.ts
var stateless = {
  machine: createMachine({ initialState: () => "idle", states: { idle: {} } }),
  connect: () => ({})
};

export {
  stateless
};
