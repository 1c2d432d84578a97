/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "../chunks/BZXJ3B4U.js";
import "../chunks/R4MHK3A7.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/RM3K4S36.js";
import "../chunks/Y43GAEJJ.js";
import "../chunks/BZUCTJQQ.js";
import "../chunks/GWYAGQ5R.js";
import "../chunks/BJCVYR2H.js";
import "../chunks/CWWJLRYE.js";
import "../chunks/2SWEGHQJ.js";
import "../chunks/5GUR3D7N.js";
import "../chunks/W5CC5CK6.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/WZOLKPLF.js";
import "../chunks/CM5KKU4G.js";

// assets/js/components/dropdown-menu.ts
var dropdown_menu_default = defineMenu("dropdown-menu");
export {
  dropdown_menu_default as default
};
