/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  SaladUIHook
} from "../chunks/25NY3HRU.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  SaladUIHook
};
