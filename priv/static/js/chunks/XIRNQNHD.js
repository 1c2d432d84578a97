/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/locale.ts
var localeOf = (options) => (options.locale || document.documentElement.lang || "en-US").replace("_", "-");
var fold = (text) => text.normalize("NFKD").replace(/\p{Mn}/gu, "").toLowerCase().replace(
  /[đłøıß]/g,
  (letter) => ({ \u0111: "d", \u0142: "l", \u00F8: "o", \u0131: "i", \u00DF: "ss" })[letter]
);

export {
  localeOf,
  fold
};
