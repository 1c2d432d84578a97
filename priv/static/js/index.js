/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  Component,
  SaladUIHook,
  defineComponent,
  index_default,
  markReturnFocus,
  register,
  toList
} from "./chunks/67G6OGJD.js";
export {
  Component,
  SaladUIHook,
  index_default as default,
  defineComponent,
  markReturnFocus,
  register,
  toList
};
