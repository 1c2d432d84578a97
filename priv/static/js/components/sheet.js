/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/4ZPCPMQG.js";
import "../chunks/YNWWRSEV.js";
import "../chunks/S26XNVVQ.js";
import "../chunks/2NVPFH65.js";
import "../chunks/IM4A2YCY.js";
import "../chunks/2B2I7CQV.js";
import "../chunks/TYEBO7II.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/VTK5TEG2.js";
import "../chunks/ZNMHSC2M.js";
export {
  dialog_default as default
};
