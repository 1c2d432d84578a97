/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/BJH2GOMY.js";
import "../chunks/QI3HWX2S.js";
import "../chunks/22WWW2OO.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/UB5RSLFF.js";
import "../chunks/WSOLKS5Y.js";
import "../chunks/PJWHOQYV.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/BWYWWVYF.js";
import "../chunks/H5NIZO6W.js";
import "../chunks/ARJOUIYA.js";
import "../chunks/RVVZDX7Y.js";
import "../chunks/BNLULIG7.js";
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
  dropdown_menu_default as default
};
