/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/A65KLIXA.js";
import "../chunks/DTT2TYZF.js";
import "../chunks/VNZ43YDF.js";
import "../chunks/EQ3EGRSY.js";
import "../chunks/2NVPFH65.js";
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
  dialog_default as default
};
