/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  SaladUIHook,
  defineComponent,
  index_default,
  markReturnFocus,
  register,
  toList
} from "./chunks/EVXIC52A.js";
export {
  SaladUIHook,
  index_default as default,
  defineComponent,
  markReturnFocus,
  register,
  toList
};
