/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/M5WKA3MW.js";
import "../chunks/ZJTLQG2W.js";
import "../chunks/AW6NG3Y7.js";
import "../chunks/NLIINUC2.js";
import "../chunks/2NVPFH65.js";
import "../chunks/WF2JUV6M.js";
import "../chunks/XRMKOWY2.js";
import "../chunks/OVRZKPTS.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/4WNF56ZA.js";
import "../chunks/KESYMCO3.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/A4GRWVHJ.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dialog_default as default
};
