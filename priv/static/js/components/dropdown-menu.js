/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/DPRLQM7A.js";
import "../chunks/CQUTINEO.js";
import "../chunks/EQYIQY2J.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/T3VAOIN5.js";
import "../chunks/5RWLUX32.js";
import "../chunks/4TJW32EX.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/SAUY3PIT.js";
import "../chunks/Z67BFODC.js";
import "../chunks/36Q2NY4V.js";
import "../chunks/DT2CKY6G.js";
import "../chunks/BNLULIG7.js";
import "../chunks/6TVW7N4M.js";
import "../chunks/UINBNPPJ.js";
import "../chunks/CXWIXFSC.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/XASQA5JT.js";
import "../chunks/4N23AG6T.js";
import "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/25NY3HRU.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dropdown_menu_default as default
};
