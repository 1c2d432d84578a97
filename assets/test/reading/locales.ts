const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
export const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const SCRIPTS = "Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Orya Telu Tfng".split(" ");

/** Regions of a language that write these alike count as one locale. */
const datesOf = (locale: string) =>
  ["full", "medium", "short"]
    .map((style) => ({ dateStyle: style, timeStyle: style, timeZone: "Europe/Berlin" }))
    .map((how) => new Intl.DateTimeFormat(locale, how).format(Date.UTC(2027, 8, 3, 14)))
    .join();

/** `Intl` has no list of its locales, so this asks it about each language, script and region. */
export function everyLocale(sampleOf = datesOf): string[] {
  const codes = [...PAIRS, ...PAIRS.flatMap((pair) => LETTERS.map((last) => pair + last))];
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const regions = [...PAIRS.map((pair) => pair.toUpperCase()), "001", "150", "419"].filter((it) =>
    names.of(it),
  );
  const has = (tag: string) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag;
  const languages = codes.filter(
    (code) => Intl.DateTimeFormat.supportedLocalesOf(code)[0] === code,
  );
  return languages.flatMap((language) => {
    const variants = [...SCRIPTS, ...regions].map((it) => `${language}-${it}`).filter(has);
    return [...new Map([...variants, language].map((tag) => [sampleOf(tag), tag])).values()];
  });
}
