/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  menu_default
} from "../chunks/ATCMA4RN.js";
import "../chunks/QEALN665.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/M6AKARHF.js";
import "../chunks/HP57RYNN.js";
import "../chunks/44BRUGOA.js";
import "../chunks/IJ3BWPZH.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/WLQMVRY6.js";
import "../chunks/FTM2N3SL.js";
import "../chunks/AIGWBH2C.js";
import "../chunks/VFC3WDL4.js";
import "../chunks/UNPMF25A.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/OVJNDMZ2.js";
import "../chunks/VAQ2K6I7.js";
export {
  menu_default as default
};
