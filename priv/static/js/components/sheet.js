/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/F2YE5IRE.js";
import "../chunks/QQVBFBWV.js";
import "../chunks/WPGLTZVQ.js";
import "../chunks/2NVPFH65.js";
import "../chunks/BJCVYR2H.js";
import "../chunks/CWWJLRYE.js";
import "../chunks/2SWEGHQJ.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/WZOLKPLF.js";
import "../chunks/CM5KKU4G.js";
export {
  dialog_default as default
};
