export interface Localized {
    locale?: string;
    /** The locale of the app's Gettext backend. */
    language?: string;
}
/** The `locale` option, or else the app's language, or the page's. Gettext's `pt_BR` works too. */
export declare function localeOf({ locale, language }: Localized): string;
/** A plain decimal number with the decimal sign of the locale, if the server has named one. */
export declare function withDecimalSign(number: string | number, options: Localized): string;
/** Text without case and accents, for matching what a user types. */
export declare const fold: (text: string) => string;
