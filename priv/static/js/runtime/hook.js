/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  SaladUIHook
} from "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  SaladUIHook
};
