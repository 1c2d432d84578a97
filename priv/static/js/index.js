/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  SaladUIHook,
  defineComponent,
  index_default,
  markReturnFocus,
  register,
  toList
} from "./chunks/T66NKLTO.js";
export {
  SaladUIHook,
  index_default as default,
  defineComponent,
  markReturnFocus,
  register,
  toList
};
