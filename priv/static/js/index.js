/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  Component,
  Ownership,
  SaladUIHook,
  defineComponent,
  index_default,
  markReturnFocus,
  queryOwn,
  register,
  toList,
  trackModal
} from "./chunks/CM5KKU4G.js";
export {
  Component,
  Ownership,
  SaladUIHook,
  index_default as default,
  defineComponent,
  markReturnFocus,
  queryOwn,
  register,
  toList,
  trackModal
};
