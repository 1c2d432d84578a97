/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/SMRCGIZC.js";
import "../chunks/JY2VVV6R.js";
import "../chunks/NKQ5CNID.js";
import "../chunks/TL5IJDPL.js";
import "../chunks/2NVPFH65.js";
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
  dialog_default as default
};
