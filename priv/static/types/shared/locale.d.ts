export interface Localized {
    locale?: string;
}
/** The `locale` option, or else the page's language. Gettext's `pt_BR` works too. */
export declare const localeOf: (options: Localized) => string;
/** Text without case and accents, for matching what a user types. */
export declare const fold: (text: string) => string;
