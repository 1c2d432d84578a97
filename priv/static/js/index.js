/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  Component,
  Ownership,
  defineComponent,
  index_default
} from "./chunks/3KMW5UUA.js";
import {
  extras
} from "./chunks/L6BAMKZ4.js";
import {
  SaladUIHook,
  lastReply,
  markReturnFocus,
  queryOwn,
  toList,
  trackModal
} from "./chunks/T3CFWSO3.js";
import {
  register
} from "./chunks/NPBMIT4G.js";
import "./chunks/36YH3LGA.js";
export {
  Component,
  Ownership,
  SaladUIHook,
  index_default as default,
  defineComponent,
  extras,
  lastReply,
  markReturnFocus,
  queryOwn,
  register,
  toList,
  trackModal
};
