/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/XZQKI4K7.js";
import "../chunks/3NWFXLSJ.js";
import "../chunks/G3X2N65F.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/3UAFBO6A.js";
import "../chunks/UO6Y3SK2.js";
import "../chunks/MMJGS35L.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/ZHQ2RVIZ.js";
import "../chunks/CDC52NAL.js";
import "../chunks/N26U4CFF.js";
import "../chunks/P54MCRVT.js";
import "../chunks/TQJPUM6B.js";
import "../chunks/O3IKBJXB.js";
import "../chunks/7HHRKXOE.js";
import "../chunks/STWED5EE.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/TBLBTT5N.js";
import "../chunks/PX5C7VAS.js";
import "../chunks/BTIK4IWQ.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/ICNR3CUB.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dropdown_menu_default as default
};
