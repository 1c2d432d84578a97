/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "../chunks/QTNSH4WT.js";
import "../chunks/2F7TYPUC.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/WKBQMU7I.js";
import "../chunks/HP57RYNN.js";
import "../chunks/44BRUGOA.js";
import "../chunks/7ZQJZBSJ.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/ZUHGX7TH.js";
import "../chunks/LTOZKWAI.js";
import "../chunks/EWLYKXWC.js";
import "../chunks/TAYIYJFP.js";
import "../chunks/332L27KM.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/US7YUP7C.js";
import "../chunks/VF3N3PIX.js";

// assets/js/components/context-menu.ts
var context_menu_default = defineMenu("context-menu");
export {
  context_menu_default as default
};
