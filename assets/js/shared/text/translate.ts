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

/** The count whose form is that of most. Markup from earlier releases does not list it. */
const USUAL = 120;

/** A count that is not listed takes the form of its last two digits, or else of its last one. */
const standIns = (count: number) => [count, 100 + (count % 100), USUAL + (count % 10), USUAL];

function formOf(forms: Forms, count: number, locale: string): string | undefined {
  const find = (fits: (sample: number) => boolean) =>
    Object.keys(forms).find((text) => forms[text]?.some(fits));
  const listed = (count: number) => find((one) => one === count);
  if (listed(USUAL)) return standIns(count).map(listed).find(Boolean);

  const rules = new Intl.PluralRules(locale);
  const alike = (category: string) => find((one) => one > 0 && rules.select(one) === category);
  // Catalogues and `Intl` disagree about zero, and few catalogues have a form for millions.
  return listed(count) ?? alike(rules.select(count)) ?? listed(100);
}
