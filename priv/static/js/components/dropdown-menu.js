/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/4BR5XW2B.js";
import "../chunks/SHJZMCWJ.js";
import "../chunks/OPWQE3OF.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/QUBTRRCC.js";
import "../chunks/RK6N5MGS.js";
import "../chunks/35B34FYT.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/EADZWXF5.js";
import "../chunks/55L5JTSF.js";
import "../chunks/N26U4CFF.js";
import "../chunks/P54MCRVT.js";
import "../chunks/TQJPUM6B.js";
import "../chunks/3LVU6W3W.js";
import "../chunks/YW2FM3JE.js";
import "../chunks/V3LL6GO6.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/QJOLFLHI.js";
import "../chunks/KVVWBID5.js";
import "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/ICNR3CUB.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dropdown_menu_default as default
};
