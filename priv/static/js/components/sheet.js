/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/KVKUDUTL.js";
import "../chunks/FBKDODFP.js";
import "../chunks/Y6KAJUZQ.js";
import "../chunks/GOWGQ7FD.js";
import "../chunks/2NVPFH65.js";
import "../chunks/VO6P4A6H.js";
import "../chunks/KBI52FM2.js";
import "../chunks/HJXZFU5W.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/HBU7FHFN.js";
import "../chunks/4FCZRD2U.js";
import "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/ZEYJYOXS.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dialog_default as default
};
