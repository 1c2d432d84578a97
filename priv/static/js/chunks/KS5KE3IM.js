/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "./FMBBZ2BB.js";

// assets/js/components/dropdown-menu.ts
var dropdown_menu_default = defineMenu("dropdown-menu");

export {
  dropdown_menu_default
};
