/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "./EAKGGBU5.js";

// assets/js/components/dropdown-menu.ts
var dropdown_menu_default = defineMenu("dropdown-menu");

export {
  dropdown_menu_default
};
