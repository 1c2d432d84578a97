/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/65VZDTPY.js";
import "../chunks/LA2CS6GD.js";
import "../chunks/POLLHBW3.js";
import "../chunks/2NVPFH65.js";
import "../chunks/5MCTYTRL.js";
import "../chunks/N4C6ZMK5.js";
import "../chunks/2GYD76TL.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/GTF3XXXQ.js";
import "../chunks/GRTDYG36.js";
export {
  dialog_default as default
};
