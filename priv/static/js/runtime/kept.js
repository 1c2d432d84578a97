/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  keepRegistered
} from "../chunks/NPBMIT4G.js";
import "../chunks/36YH3LGA.js";

// assets/js/runtime/kept.ts
var restore = keepRegistered();
export {
  restore
};
