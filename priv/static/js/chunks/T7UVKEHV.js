/* Generated from assets/ by `npm run build`. Do not edit. */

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
  importOnce
};
