/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/K7T5APFD.js";
import "../chunks/UHZAQ6QO.js";
import "../chunks/XSCBU2ZA.js";
import "../chunks/2NVPFH65.js";
import "../chunks/ZUHGX7TH.js";
import "../chunks/LTOZKWAI.js";
import "../chunks/EWLYKXWC.js";
import "../chunks/TAYIYJFP.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/US7YUP7C.js";
import "../chunks/VF3N3PIX.js";
export {
  dialog_default as default
};
