/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/J2WJKBN6.js";
import "../chunks/7MWI7QIX.js";
import "../chunks/6YWQ6LRJ.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/EGWOF2CZ.js";
import "../chunks/EOOBGBJ2.js";
import "../chunks/T5VYHR42.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/AY4UPQSY.js";
import "../chunks/4YH4IP7D.js";
import "../chunks/Z7JWLID4.js";
import "../chunks/AT4L4QYW.js";
import "../chunks/BNLULIG7.js";
import "../chunks/DYUA6ZBI.js";
import "../chunks/U6ISZXMO.js";
import "../chunks/NOS34CPY.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/BVICKALF.js";
import "../chunks/QO5OH4S4.js";
import "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/O4LWFUDU.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dropdown_menu_default as default
};
