/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/dom/errors.ts
var reported = /* @__PURE__ */ new WeakMap();
function report(el, message, cause) {
  if (el) {
    const seen = reported.get(el) ?? /* @__PURE__ */ new Set();
    if (seen.has(message)) return;
    reported.set(el, seen.add(message));
  }
  console.error(`[SaladUI] ${el?.id ? `#${el.id}: ` : ""}${message}`, ...cause ? [cause] : []);
}
function guard(el, what, work) {
  try {
    work();
  } catch (error) {
    report(el, `${what} failed: ${error instanceof Error ? error.message : error}`, error);
  }
}

export {
  report,
  guard
};
