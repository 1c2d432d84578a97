/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  menu_default
} from "../chunks/L22EOTCF.js";
import "../chunks/7BVDJU3R.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/NNFVB5T7.js";
import "../chunks/LSBYAISY.js";
import "../chunks/GGQAHHN6.js";
import "../chunks/YNTLGJNC.js";
import "../chunks/EUSE4OTP.js";
import "../chunks/FPFOCGOR.js";
import "../chunks/D5SUUOL3.js";
import "../chunks/TQJPUM6B.js";
import "../chunks/XIZVKPMP.js";
import "../chunks/RQG7LOTZ.js";
import "../chunks/BD6HWQFP.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/DNPV62CG.js";
import "../chunks/3KMW5UUA.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T3CFWSO3.js";
import "../chunks/NPBMIT4G.js";
import "../chunks/36YH3LGA.js";
export {
  menu_default as default
};
