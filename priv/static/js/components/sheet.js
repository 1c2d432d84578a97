/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/Z2KXTROU.js";
import "../chunks/RGGREIB2.js";
import "../chunks/KHYLJCPT.js";
import "../chunks/ERTCMXIS.js";
import "../chunks/2NVPFH65.js";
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
  dialog_default as default
};
