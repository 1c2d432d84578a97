/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  menu_default
} from "../chunks/CNEK3JQ4.js";
import "../chunks/PHTGFYIG.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/SNWBE44F.js";
import "../chunks/PB5BUFZR.js";
import "../chunks/BZUCTJQQ.js";
import "../chunks/CGWIBQF5.js";
import "../chunks/5MCTYTRL.js";
import "../chunks/N4C6ZMK5.js";
import "../chunks/2GYD76TL.js";
import "../chunks/IQ6R4N6U.js";
import "../chunks/JGKVYXCF.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/NHXRUKTB.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/GTF3XXXQ.js";
import "../chunks/GRTDYG36.js";
export {
  menu_default as default
};
