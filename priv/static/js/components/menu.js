/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  menu_default
} from "../chunks/MQSB2VKP.js";
import "../chunks/MFDSVJMT.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/HFLGVQAF.js";
import "../chunks/7V422M56.js";
import "../chunks/XUKUJMOW.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/S52RAEVL.js";
import "../chunks/SFYYQLWM.js";
import "../chunks/Z7JWLID4.js";
import "../chunks/AT4L4QYW.js";
import "../chunks/BNLULIG7.js";
import "../chunks/ZUIDEMNL.js";
import "../chunks/MY735HVK.js";
import "../chunks/TTT6N5WO.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/IAR6WVF4.js";
import "../chunks/J5ZARU7G.js";
import "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/O4LWFUDU.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  menu_default as default
};
