/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  SaladUIHook
} from "../chunks/T3CFWSO3.js";
import "../chunks/NPBMIT4G.js";
import "../chunks/36YH3LGA.js";
export {
  SaladUIHook
};
