/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "../chunks/LT7L4LNH.js";
import "../chunks/CUWBVFHI.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/NGGEXMSK.js";
import "../chunks/HP57RYNN.js";
import "../chunks/44BRUGOA.js";
import "../chunks/BA7O35RH.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/F2XHE32T.js";
import "../chunks/7UDVPZFG.js";
import "../chunks/RBNHIASS.js";
import "../chunks/ZQ5XZUIY.js";
import "../chunks/3R3AIYL6.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/6RD2CMEL.js";
import "../chunks/IBRCHZOR.js";

// assets/js/components/dropdown-menu.ts
var dropdown_menu_default = defineMenu("dropdown-menu");
export {
  dropdown_menu_default as default
};
