/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/MJPWKPPZ.js";
import "../chunks/VAHJKQ7D.js";
import "../chunks/KY3JUAOV.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/WQITSATE.js";
import "../chunks/7QAQML2S.js";
import "../chunks/WLVKV65T.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/2SZL6PHA.js";
import "../chunks/2L7KXLZL.js";
import "../chunks/LKTUNX2T.js";
import "../chunks/37IH6TOL.js";
import "../chunks/TQJPUM6B.js";
import "../chunks/EKJU43J2.js";
import "../chunks/JU3BWT3T.js";
import "../chunks/BGWIX7JO.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/HLAKKSRU.js";
import "../chunks/WA2IJFQN.js";
import "../chunks/BTIK4IWQ.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/AHZ2NMNX.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dropdown_menu_default as default
};
