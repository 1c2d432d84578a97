/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  localeOf
} from "./TQJPUM6B.js";

// assets/js/shared/text.ts
var fill = (text, values) => text.replace(/%\{(\w+)\}/g, (placeholder, name) => String(values[name] ?? placeholder));
function t(options, message, values = {}) {
  const text = options.translated?.[message];
  return fill(typeof text === "string" ? text : message, values);
}
function tPlural(options, one, other, count, values = {}) {
  const locale = localeOf(options);
  const forms = options.translated?.[one];
  const text = typeof forms === "object" ? formOf(forms, count, locale) : count === 1 ? one : other;
  return fill(text ?? other, { count: count.toLocaleString(locale), ...values });
}
function formOf(forms, count, locale) {
  const rules = new Intl.PluralRules(locale);
  const find = (fits) => Object.keys(forms).find((text) => forms[text]?.some(fits));
  const alike = (category) => find((one) => one > 0 && rules.select(one) === category);
  return find((one) => one === count) ?? alike(rules.select(count)) ?? find((one) => one === 100);
}

export {
  fill,
  t,
  tPlural
};
