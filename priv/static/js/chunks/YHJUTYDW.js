/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  createMachine
} from "./HRVV6NLS.js";

// assets/js/shared/stateless.ts
var stateless = {
  machine: createMachine({ initialState: () => "idle", states: { idle: {} } }),
  connect: () => ({})
};

export {
  stateless
};
