/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  localeOf
} from "./GWC6ES3C.js";

// assets/js/shared/text/translate.ts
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
var USUAL = 120;
var standIns = (count) => [count, 100 + count % 100, USUAL + count % 10, USUAL];
function formOf(forms, count, locale) {
  const find = (fits) => Object.keys(forms).find((text) => forms[text]?.some(fits));
  const listed = (count2) => find((one) => one === count2);
  if (listed(USUAL)) return standIns(count).map(listed).find(Boolean);
  const rules = new Intl.PluralRules(locale);
  const alike = (category) => find((one) => one > 0 && rules.select(one) === category);
  return listed(count) ?? alike(rules.select(count)) ?? listed(100);
}

export {
  fill,
  t,
  tPlural
};
