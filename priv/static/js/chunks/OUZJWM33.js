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
function isTextField(node) {
  if (!(node instanceof HTMLElement)) return false;
  if (node.shadowRoot?.activeElement) return isTextField(node.shadowRoot.activeElement);
  const hidesField = node.localName.includes("-") && node.matches(":focus:not([tabindex])");
  return hidesField || isTextInput(node) || node.isContentEditable || node.matches("textarea,select");
}

export {
  ROOT,
  byId,
  rootsAround,
  withFirstRoots,
  OVERLAY,
  isBox,
  isTextInput,
  isTextField
};
