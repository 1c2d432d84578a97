/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/dom/roots.ts
var ROOT = "[data-component][phx-hook]";
var byId = (id) => document.getElementById(String(id).replace(/^#/, ""));
function rootsAround(node) {
  const root = node instanceof Element && node.closest(ROOT);
  return root ? [root, ...rootsAround(root.parentElement)] : [];
}
function withFirstRoots(work) {
  if (typeof document === "undefined") return;
  const run = () => work([...document.querySelectorAll("[data-component][phx-hook=SaladUI][id]")]);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", run);
  else queueMicrotask(run);
}

// assets/js/dom/targets.ts
var NOT_TEXT = "button,checkbox,color,file,hidden,image,radio,range,reset,submit".split(",");
var OVERLAY = "[data-part=positioner],[data-part=backdrop]";
var isBox = (node) => node instanceof HTMLInputElement && (node.type === "checkbox" || node.type === "radio");
var isTextInput = (node) => node instanceof HTMLInputElement && !NOT_TEXT.includes(node.type);
var isTextField = (node) => isTextInput(node) || node instanceof HTMLElement && (node.isContentEditable || node.matches("textarea,select"));
function isForeign(event, el) {
  const { target, type } = event;
  if (target === el || !(target instanceof Element)) return false;
  if (!/^(key(down|up|press)|click|dblclick|mousedown)$/.test(type)) return false;
  const root = el.closest(ROOT);
  const overlay = target.closest(OVERLAY);
  if (overlay && el.contains(overlay) && overlay.closest(ROOT) !== root) return true;
  const isOwnPart = target.hasAttribute("data-part") && target.closest(ROOT) === root;
  const leavesField = /^(Escape|Tab)$/.test(event.key);
  return isTextField(target) && !isOwnPart && !leavesField;
}

export {
  ROOT,
  byId,
  rootsAround,
  withFirstRoots,
  OVERLAY,
  isBox,
  isTextInput,
  isTextField,
  isForeign
};
