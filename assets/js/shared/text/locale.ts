export interface Localized {
  locale?: string;
  /** The locale of the app's Gettext backend. */
  language?: string;
}

/** The `locale` option, or else the app's language, or the page's. Gettext's `pt_BR` works too. */
export function localeOf({ locale, language }: Localized): string {
  const page = document.documentElement.lang;
  // A page in `de-CH` says more than an app in `de`.
  const inherited = language && !page.startsWith(`${language}-`) ? language : page;
  return (locale || inherited || "en-US").replaceAll("_", "-");
}

/** A plain decimal number with the decimal sign of the locale, if the server has named one. */
export function withDecimalSign(number: string | number, options: Localized): string {
  if (!options.locale && !options.language) return String(number);
  const sample = (0.5).toLocaleString(localeOf(options), { numberingSystem: "latn" });
  return String(number).replace(".", sample.charAt(1));
}

/** Text without case and accents, for matching what a user types. */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{Mn}/gu, "")
    .toLowerCase()
    .replace(
      /[đłøıß]/g,
      (letter) => ({ đ: "d", ł: "l", ø: "o", ı: "i", ß: "ss" })[letter] as string,
    );
