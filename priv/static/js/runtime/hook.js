/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  SaladUIHook
} from "../chunks/O4LWFUDU.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  SaladUIHook
};
