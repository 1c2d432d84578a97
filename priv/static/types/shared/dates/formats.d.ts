/** A date as a picker shows it. */
export declare const NUMERIC: {
    readonly day: "2-digit";
    readonly month: "2-digit";
    readonly year: "numeric";
};
/** Works a thing out once for each list of arguments. */
export declare function remembered<Keys extends (string | number | undefined)[], Value>(make: (...keys: Keys) => Value): (...keys: Keys) => Value;
/** Formats a `Date` by its fields in UTC, in the calendar and the digits that the controls show. */
export declare const gregorian: (locale: string, options: Intl.DateTimeFormatOptions) => Intl.DateTimeFormat;
