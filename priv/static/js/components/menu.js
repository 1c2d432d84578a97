/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  menu_default
} from "../chunks/FMBBZ2BB.js";
import "../chunks/RZTITOTT.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/PYO2RD3P.js";
import "../chunks/D635SELC.js";
import "../chunks/N66TZQAL.js";
import "../chunks/PDIQ43QB.js";
import "../chunks/B23BSF3Z.js";
import "../chunks/CEKACUIU.js";
import "../chunks/OQGT633R.js";
import "../chunks/Y3VTPUVG.js";
import "../chunks/GWC6ES3C.js";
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
  menu_default as default
};
