/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  keepRegistered
} from "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// assets/js/runtime/kept.ts
var restore = keepRegistered();
export {
  restore
};
