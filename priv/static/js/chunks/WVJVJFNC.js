/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  queryOwn
} from "./HHI2YXSO.js";

// assets/js/shared/overlays/hover-triggers.ts
var isText = (trigger) => trigger.matches("div,span") && !trigger.querySelector("a,button,input,select,textarea,[tabindex]");
function tabStop({ el }, trigger) {
  const triggers = trigger ? [trigger] : queryOwn(el, "[data-part=trigger]");
  const isInControl = el.closest("a,button,[role^=menuitem],[role=option],[role=treeitem]");
  return triggers.some(isText) && !isInControl ? { tabIndex: 0 } : {};
}
var holds = (hint, node) => [...hint.items("trigger"), ...hint.items("content")].some(({ el }) => el.contains(node));

export {
  tabStop,
  holds
};
