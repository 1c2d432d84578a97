/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/6V5FX6QM.js";
import "../chunks/CZTUW5RD.js";
import "../chunks/TJNHOXUV.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/DV7CL47E.js";
import "../chunks/VI6YCHE7.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/HTZSRXTX.js";
import "../chunks/LS3GW26E.js";
import "../chunks/RLV55LST.js";
import "../chunks/HOYWBC5C.js";
import "../chunks/TQJPUM6B.js";
import "../chunks/VMQTE54C.js";
import "../chunks/XUGKSXY2.js";
import "../chunks/XFPC6IBX.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/DRLUVKGJ.js";
import "../chunks/RIGLNACA.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/5WA3TTYK.js";
import "../chunks/NPBMIT4G.js";
import "../chunks/36YH3LGA.js";
export {
  dropdown_menu_default as default
};
