/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/VLNHQVYJ.js";
import "../chunks/EJERUGPO.js";
import "../chunks/NMVYOMDL.js";
import "../chunks/VUL2BWFE.js";
import "../chunks/2NVPFH65.js";
import "../chunks/XIZVKPMP.js";
import "../chunks/RQG7LOTZ.js";
import "../chunks/BD6HWQFP.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/DNPV62CG.js";
import "../chunks/3KMW5UUA.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T3CFWSO3.js";
import "../chunks/NPBMIT4G.js";
import "../chunks/36YH3LGA.js";
export {
  dialog_default as default
};
