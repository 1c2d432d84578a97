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

// assets/js/runtime/imports.ts
var PAUSES = [300, 1e3];
var imports = /* @__PURE__ */ new Map();
function importOnce(load) {
  if (!imports.has(load)) {
    const loading = persist(load);
    imports.set(load, loading);
    loading.catch(() => imports.delete(load));
  }
  return imports.get(load);
}
async function persist(load) {
  for (const pause of PAUSES) {
    try {
      return await load();
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return load();
}

export {
  report,
  guard,
  importOnce
};
