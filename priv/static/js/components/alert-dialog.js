/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/XIG2KPRS.js";
import "../chunks/F5YKHZFU.js";
import "../chunks/5ZAKM4O5.js";
import "../chunks/2NVPFH65.js";
import "../chunks/OKYVGUN4.js";
import "../chunks/CK2HXLIO.js";
import "../chunks/VMC6HJY6.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/5YPU5PAB.js";
import "../chunks/NCAIO7SE.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/BCBSEFP6.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dialog_default as default
};
