/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  dialog_default
} from "../chunks/B7PY5ZCC.js";
import "../chunks/6URGO3SL.js";
import "../chunks/AL4DIF6M.js";
import "../chunks/2NVPFH65.js";
import "../chunks/4ODQTKBW.js";
import "../chunks/5UEGNIM7.js";
import "../chunks/HNH7LETA.js";
import "../chunks/NNDKZCNA.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/OFPZZDHL.js";
import "../chunks/67G6OGJD.js";
export {
  dialog_default as default
};
