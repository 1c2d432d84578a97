/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/SIE7KUHE.js";
import "../chunks/3AVYW2XU.js";
import "../chunks/Q2LUJLRT.js";
import "../chunks/JECICJ42.js";
import "../chunks/2NVPFH65.js";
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
  dialog_default as default
};
