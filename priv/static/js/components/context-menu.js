/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  defineMenu
} from "../chunks/5SJ47KSV.js";
import "../chunks/JXDUFYPI.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/ZZCF6VVU.js";
import "../chunks/V4QZB5AM.js";
import "../chunks/BZUCTJQQ.js";
import "../chunks/75J6BS3Z.js";
import "../chunks/IM4A2YCY.js";
import "../chunks/2B2I7CQV.js";
import "../chunks/TYEBO7II.js";
import "../chunks/2LVVPPFQ.js";
import "../chunks/2ZI3ZDZE.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/VTK5TEG2.js";
import "../chunks/ZNMHSC2M.js";

// assets/js/components/context-menu.ts
var context_menu_default = defineMenu("context-menu");
export {
  context_menu_default as default
};
