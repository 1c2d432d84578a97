import { type Localized, localeOf } from "./locale";

/** Each form of a plural message, with some numbers that take it. */
type Forms = Record<string, number[]>;
type Values = Record<string, string | number>;

/** What `SaladUI.Text.translate_script/2` sends. */
export interface Translated extends Localized {
  /** Translations by their English text. A message that is not here stays English. */
  translated?: Record<string, string | Forms>;
}

/** Fills the placeholders of a text, such as `%{name}`. Unknown ones stay. */
export const fill = (text: string, values: Values): string =>
  text.replace(/%\{(\w+)\}/g, (placeholder, name) => String(values[name] ?? placeholder));

/** A message in the app's language. The component lists it in `translate_script`. */
export function t(options: Translated, message: string, values: Values = {}): string {
  const text = options.translated?.[message];
  return fill(typeof text === "string" ? text : message, values);
}

/** A message in the form that `count` calls for, which also fills `%{count}`. */
export function tPlural(
  options: Translated,
  one: string,
  other: string,
  count: number,
  values: Values = {},
): string {
  const locale = localeOf(options);
  const forms = options.translated?.[one];
  const text = typeof forms === "object" ? formOf(forms, count, locale) : count === 1 ? one : other;
  return fill(text ?? other, { count: count.toLocaleString(locale), ...values });
}

function formOf(forms: Forms, count: number, locale: string): string | undefined {
  const rules = new Intl.PluralRules(locale);
  const find = (fits: (sample: number) => boolean) =>
    Object.keys(forms).find((text) => forms[text]?.some(fits));
  const alike = (category: string) => find((one) => one > 0 && rules.select(one) === category);
  // Catalogues and `Intl` disagree about zero, and few catalogues have a form for millions.
  return find((one) => one === count) ?? alike(rules.select(count)) ?? find((one) => one === 100);
}
