/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  menu_default
} from "../chunks/VL6O6X2G.js";
import "../chunks/3IX7SNWX.js";
import "../chunks/3RK7UNVB.js";
import "../chunks/WMARDTS6.js";
import "../chunks/HP57RYNN.js";
import "../chunks/44BRUGOA.js";
import "../chunks/KAJDSIF5.js";
import "../chunks/XIRNQNHD.js";
import "../chunks/2WJQ2DTS.js";
import "../chunks/CSBTVNWG.js";
import "../chunks/FXA2VIU4.js";
import "../chunks/WUJBU5UB.js";
import "../chunks/VMKHQ4BL.js";
import "../chunks/FDNQJNJH.js";
import "../chunks/DEVBZNTL.js";
import "../chunks/4MT4VM7K.js";
export {
  menu_default as default
};
