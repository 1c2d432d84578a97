/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  Component,
  SaladUIHook,
  defineComponent,
  index_default,
  markReturnFocus,
  register,
  toList
} from "./chunks/VF3N3PIX.js";
export {
  Component,
  SaladUIHook,
  index_default as default,
  defineComponent,
  markReturnFocus,
  register,
  toList
};
