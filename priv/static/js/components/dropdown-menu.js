/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "../chunks/XZZACO5Q.js";
import "../chunks/CHESJB5T.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/C6JHVZYL.js";
import "../chunks/HP57RYNN.js";
import "../chunks/44BRUGOA.js";
import "../chunks/N6Y7LG6J.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/4ODQTKBW.js";
import "../chunks/5UEGNIM7.js";
import "../chunks/HNH7LETA.js";
import "../chunks/NNDKZCNA.js";
import "../chunks/WRED432A.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/OFPZZDHL.js";
import "../chunks/67G6OGJD.js";

// assets/js/components/dropdown-menu.ts
var dropdown_menu_default = defineMenu("dropdown-menu");
export {
  dropdown_menu_default as default
};
