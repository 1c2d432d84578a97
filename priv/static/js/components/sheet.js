/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/EIVSQ2GW.js";
import "../chunks/HEBQOE7P.js";
import "../chunks/CU56JCVN.js";
import "../chunks/2NVPFH65.js";
import "../chunks/WW63J2MN.js";
import "../chunks/ER27CHQH.js";
import "../chunks/YTE56LCE.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/HRVV6NLS.js";
import "../chunks/W5DVWDNV.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dialog_default as default
};
