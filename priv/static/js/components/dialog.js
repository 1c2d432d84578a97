/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/O3WPPECZ.js";
import "../chunks/Z5I3XKUF.js";
import "../chunks/Y4QI56FL.js";
import "../chunks/5C4XVJH3.js";
import "../chunks/2NVPFH65.js";
import "../chunks/DYUA6ZBI.js";
import "../chunks/U6ISZXMO.js";
import "../chunks/NOS34CPY.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/BVICKALF.js";
import "../chunks/QO5OH4S4.js";
import "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import "../chunks/O4LWFUDU.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";
export {
  dialog_default as default
};
