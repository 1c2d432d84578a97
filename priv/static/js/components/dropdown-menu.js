/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/OABRYG5A.js";
import "../chunks/B4Q5TJPY.js";
import "../chunks/HDFDGM5R.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/B6W6G2GC.js";
import "../chunks/6NEHNWE5.js";
import "../chunks/QZKOUNMI.js";
import "../chunks/CMCKP35N.js";
import "../chunks/B23BSF3Z.js";
import "../chunks/WL5LHMXB.js";
import "../chunks/RUGPJX6I.js";
import "../chunks/P3EFCKYQ.js";
import "../chunks/GWC6ES3C.js";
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
  dropdown_menu_default as default
};
