/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/commands.ts
function dispatchCommand(to, command, params = {}) {
  const [source, target] = typeof to === "string" ? [document, to] : [to];
  const detail = { command, params, target };
  source?.dispatchEvent(new CustomEvent("salad_ui:command", { detail, bubbles: true }));
}

export {
  dispatchCommand
};
