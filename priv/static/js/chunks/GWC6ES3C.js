/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/text/locale.ts
function localeOf({ locale, language }) {
  const page = document.documentElement.lang;
  const inherited = language && !page.startsWith(`${language}-`) ? language : page;
  return (locale || inherited || "en-US").replaceAll("_", "-");
}
function withDecimalSign(number, options) {
  if (!options.locale && !options.language) return String(number);
  const sample = 0.5.toLocaleString(localeOf(options), { numberingSystem: "latn" });
  return String(number).replace(".", sample.charAt(1));
}
var fold = (text) => text.normalize("NFKD").replace(/\p{Mn}/gu, "").toLowerCase().replace(
  /[đłøıß]/g,
  (letter) => ({ \u0111: "d", \u0142: "l", \u00F8: "o", \u0131: "i", \u00DF: "ss" })[letter]
);

export {
  localeOf,
  withDecimalSign,
  fold
};
