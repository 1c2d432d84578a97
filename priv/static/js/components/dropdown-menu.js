/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dropdown_menu_default
} from "../chunks/HB2LZKO5.js";
import "../chunks/EAKGGBU5.js";
import "../chunks/LKTORDOX.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/UK7DVKDX.js";
import "../chunks/UQAA47UP.js";
import "../chunks/RVN35J6Q.js";
import "../chunks/A46YNP4A.js";
import "../chunks/Q5XHCJHO.js";
import "../chunks/O36OK5VJ.js";
import "../chunks/XITJTCAU.js";
import "../chunks/JT4ZIC4V.js";
import "../chunks/BNLULIG7.js";
import "../chunks/WF2JUV6M.js";
import "../chunks/XRMKOWY2.js";
import "../chunks/OVRZKPTS.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/4WNF56ZA.js";
import "../chunks/KESYMCO3.js";
import "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/A4GRWVHJ.js";
import "../chunks/OUZJWM33.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dropdown_menu_default as default
};
