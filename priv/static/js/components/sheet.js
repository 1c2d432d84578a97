/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/JJP6SZHF.js";
import "../chunks/54KMBGUR.js";
import "../chunks/JMJYRB75.js";
import "../chunks/2NVPFH65.js";
import "../chunks/F2XHE32T.js";
import "../chunks/7UDVPZFG.js";
import "../chunks/RBNHIASS.js";
import "../chunks/ZQ5XZUIY.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/6RD2CMEL.js";
import "../chunks/IBRCHZOR.js";
export {
  dialog_default as default
};
