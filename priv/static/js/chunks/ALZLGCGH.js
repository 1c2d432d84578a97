/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/hint.ts
var isText = (trigger) => trigger.matches("div,span") && !trigger.querySelector("a,button,input,select,textarea,[tabindex]");
function tabStop({ el }, trigger) {
  const triggers = trigger ? [trigger] : [...el.querySelectorAll("[data-part=trigger]")].filter(
    (it) => it.closest("[data-component]") === el
  );
  const isInControl = el.closest("a,button,[role^=menuitem],[role=option],[role=treeitem]");
  return triggers.some(isText) && !isInControl ? { tabIndex: 0 } : {};
}

export {
  tabStop
};
