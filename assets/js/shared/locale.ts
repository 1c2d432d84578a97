export interface Localized {
  locale?: string;
}

/** The `locale` option, or else the page's language. Gettext's `pt_BR` works too. */
export const localeOf = (options: Localized): string =>
  (options.locale || document.documentElement.lang || "en-US").replace("_", "-");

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
