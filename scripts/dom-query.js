// Stands in the bundle for @zag-js/dom-query, less what only the effects that we replace call.
export * from "../node_modules/@zag-js/dom-query/dist/index.mjs";

export const trackFormControl = undefined;
