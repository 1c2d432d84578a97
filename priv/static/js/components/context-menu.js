/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "../chunks/PXUH6OQ4.js";
import "../chunks/XCKPNGCT.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/FSJJEUC2.js";
import "../chunks/SBYTK3VM.js";
import "../chunks/TJBO42CV.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/LVKDRIUN.js";
import "../chunks/KHJRZWLW.js";
import "../chunks/PBIOJ2VO.js";
import "../chunks/PDL3WABW.js";
import "../chunks/TQJPUM6B.js";
import "../chunks/VO6P4A6H.js";
import "../chunks/KBI52FM2.js";
import "../chunks/HJXZFU5W.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/HBU7FHFN.js";
import "../chunks/4FCZRD2U.js";
import "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/ZEYJYOXS.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// assets/js/components/context-menu.ts
var context_menu_default = defineMenu("context-menu");
export {
  context_menu_default as default
};
