/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/F7JTCF7R.js";
import "../chunks/6S2VDCIR.js";
import "../chunks/ABPJO4MJ.js";
import "../chunks/VYJMOXCU.js";
import "../chunks/2NVPFH65.js";
import "../chunks/5PTICIKW.js";
import "../chunks/C6UD2JNX.js";
import "../chunks/ZHOQXR7S.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/UJ3BWFRG.js";
import "../chunks/7RJUZRXR.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/WVXHJ4MJ.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dialog_default as default
};
