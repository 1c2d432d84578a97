/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "../chunks/Z2PMBSSW.js";
import "../chunks/FMHXZ4N3.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/R5KIWYNL.js";
import "../chunks/HP57RYNN.js";
import "../chunks/44BRUGOA.js";
import "../chunks/RQOWZU5U.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/RGTD5EY5.js";
import "../chunks/QCUSH3N4.js";
import "../chunks/4ZG5FXDP.js";
import "../chunks/EDX54YTC.js";
import "../chunks/VIS2YEDQ.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/5IN73ZH3.js";
import "../chunks/LL26QFTM.js";

// assets/js/components/dropdown-menu.ts
var dropdown_menu_default = defineMenu("dropdown-menu");
export {
  dropdown_menu_default as default
};
