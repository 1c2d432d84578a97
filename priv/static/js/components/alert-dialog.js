/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/F4IW25CA.js";
import "../chunks/FH7GWFQU.js";
import "../chunks/E6SPPYFL.js";
import "../chunks/2WJQ2DTS.js";
import "../chunks/CSBTVNWG.js";
import "../chunks/FXA2VIU4.js";
import "../chunks/WUJBU5UB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/DEVBZNTL.js";
import "../chunks/4MT4VM7K.js";
export {
  dialog_default as default
};
