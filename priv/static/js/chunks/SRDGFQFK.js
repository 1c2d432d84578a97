/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/hint.ts
function tabStop({ el }) {
  const trigger = el.querySelector("[data-part=trigger]");
  const isText = trigger?.matches("div,span") && !trigger.querySelector("a,button,input,select,textarea,[tabindex]");
  const isInControl = el.closest("a,button,[role^=menuitem],[role=option],[role=treeitem]");
  return isText && !isInControl ? { tabIndex: 0 } : {};
}

export {
  tabStop
};
