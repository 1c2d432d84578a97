/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/5UHUTAWL.js";
import "../chunks/KJ5YIEZH.js";
import "../chunks/SJA625GL.js";
import "../chunks/2NVPFH65.js";
import "../chunks/WLQMVRY6.js";
import "../chunks/FTM2N3SL.js";
import "../chunks/AIGWBH2C.js";
import "../chunks/VFC3WDL4.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/OVJNDMZ2.js";
import "../chunks/VAQ2K6I7.js";
export {
  dialog_default as default
};
