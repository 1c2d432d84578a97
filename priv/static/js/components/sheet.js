/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/IAZAUOJU.js";
import "../chunks/OJUQPYCH.js";
import "../chunks/JXN3HOWV.js";
import "../chunks/WKIR7NV7.js";
import "../chunks/2NVPFH65.js";
import "../chunks/ZUIDEMNL.js";
import "../chunks/MY735HVK.js";
import "../chunks/TTT6N5WO.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/IAR6WVF4.js";
import "../chunks/J5ZARU7G.js";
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
