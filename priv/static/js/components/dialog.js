/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/H2VIGKEK.js";
import "../chunks/OKREAI7Q.js";
import "../chunks/Z5GSYXND.js";
import "../chunks/RGTD5EY5.js";
import "../chunks/QCUSH3N4.js";
import "../chunks/4ZG5FXDP.js";
import "../chunks/EDX54YTC.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/5IN73ZH3.js";
import "../chunks/LL26QFTM.js";
export {
  dialog_default as default
};
