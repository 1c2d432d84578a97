/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/CNOQMDYR.js";
import "../chunks/SHWRGGCK.js";
import "../chunks/72FGDGWX.js";
import "../chunks/QGRKLD5Q.js";
import "../chunks/2NVPFH65.js";
import "../chunks/VMQTE54C.js";
import "../chunks/XUGKSXY2.js";
import "../chunks/XFPC6IBX.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/DRLUVKGJ.js";
import "../chunks/RIGLNACA.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/5WA3TTYK.js";
import "../chunks/NPBMIT4G.js";
import "../chunks/36YH3LGA.js";
export {
  dialog_default as default
};
