/** A date as a picker shows it. */
export const NUMERIC = { day: "2-digit", month: "2-digit", year: "numeric" } as const;

/** Works a thing out once for each list of arguments. */
export function remembered<Keys extends (string | number | undefined)[], Value>(
  make: (...keys: Keys) => Value,
): (...keys: Keys) => Value {
  const made = new Map<string, Value>();
  return (...keys) => {
    const key = keys.join();
    if (!made.has(key)) made.set(key, make(...keys));
    return made.get(key) as Value;
  };
}

/** Formats a `Date` by its fields in UTC, in the calendar and the digits that the controls show. */
export const gregorian = (locale: string, options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(locale, {
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
    ...options,
  });
