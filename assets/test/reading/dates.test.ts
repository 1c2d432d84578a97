import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { toIso } from "../../js/components/date-picker/moments";
import { read, readList } from "../../js/components/date-picker/typed-text";

beforeAll(() => void vi.stubGlobal("document", { documentElement: { lang: "" } }));
afterAll(() => void vi.unstubAllGlobals());

const YEAR = new Date().getFullYear();
const spell = (result) => result.cause ?? toIso(result);

/** Each row is a locale, a text, and its value or the cause of its refusal. */
function reads(options: object, table: string) {
  const rows = table.trim().split("\n");
  test.each(rows.map((row) => row.split("|").map((cell) => cell.trim())))(
    "%s: %s gives %s",
    (locale, text, result) => expect(spell(read(text, 0, { locale, ...options }))).toBe(result),
  );
}

const BERLIN = { type: "utc_datetime", timeZone: "Europe/Berlin" };

describe("timestamps, in any locale", () => {
  const stamps = [
    "2027-04-03T14:30",
    "2027-04-03T12:30:00Z",
    "2027-04-03T14:30+02:00",
    "2027-04-03T07:30-05",
    "20270403T123000Z",
    "20270403T073000-0500",
    "2027-04-03T14:30:00+02:00[Europe/Berlin]",
    "2027-04-03 12:30:00Z",
    "~U[2027-04-03 12:30:00.123456Z]",
    "#DateTime<2027-04-03 08:30:00-04:00 EDT America/New_York>",
    "2027-04-03 18:00:00.5+05:30",
    "'2027-04-03 12:30:00+00'",
    "2027-04-03 12:30:00.123 UTC",
    "2027-04-03 14:30:00,123",
    "2027-04-03 20:30:00 +0800 CST",
    "[03/Apr/2027:05:30:00 -0700]",
    "Sat Apr 03 2027 08:30:00 GMT-0400 (Eastern Daylight Time)",
    "Sat Apr 03 2027 14:30:00 GMT+0200 (Mitteleuropäische Sommerzeit)",
    "Sat, 03 Apr 2027 12:30:00 GMT",
    "Date: Sat, 3 Apr 2027 07:30 -0500 (CDT)",
    "Sat Apr  3 14:30:00 CEST 2027",
    "2027-04-03 21:30 Asia/Tokyo",
    "2027-04-03 15:30 GMT+3",
    '"\u200e２０２７-٠٤-०३\u00a014:30"\r\n',
  ];
  test.each(stamps)("%j", (text) => {
    for (const locale of ["en-US", "de", "fr", "es", "fi", "ja", "ar", "th"])
      expect(spell(read(text, 0, { ...BERLIN, locale })), locale).toBe("2027-04-03T12:30:00Z");
  });
});

describe("a time of day", () =>
  reads(
    { type: "naive_datetime" },
    `
    en-US | April 3rd, 2027 at noon           | 2027-04-03T12:00:00
    en-US | 4/3/2027 12 midnight              | 2027-04-03T00:00:00
    en-US | 2:30p on Saturday 4/3/27          | 2027-04-03T14:30:00
    en-US | 4/3/2027 5 in the evening         | 2027-04-03T17:00:00
    en-US | 4/3/2027 14:30:45                 | 2027-04-03T14:30:45
    en-US | 4/3/2027 - 2.30pm                 | 2027-04-03T14:30:00
    en-US | Apr 3 at 10                       | ${YEAR}-04-03T10:00:00
    de    | 3.4. 14 Uhr                       | ${YEAR}-04-03T14:00:00
    de    | 3.4.2027 um 8 Uhr abends          | 2027-04-03T20:00:00
    de    | 14:30 am 3.4.2027                 | 2027-04-03T14:30:00
    fr    | le 1er avril 2027 à 14h30         | 2027-04-01T14:30:00
    fr    | 3 avril 2027 à minuit             | 2027-04-03T00:00:00
    es    | mar, 2 mar 2027, 9 de la noche    | 2027-03-02T21:00:00
    zh    | 二〇二七年四月三日星期六 晚上8点30分 | 2027-04-03T20:30:00
    ja    | 2027年4月3日(土) 午後2時5分         | 2027-04-03T14:05:00
    hu    | 2027. 04. 03. de. 12:05           | 2027-04-03T00:05:00
    de    | 12:30 am 3.4.2027                 | ambiguous
    en-US | 2027-04-03T14:75                  | time
    en-US | 4/3/2027 14:30 am                 | time
    en-US | 4/3/2027 14:3                     | time
    en-US | 4/3/2027 3 noon                   | time
    en-US | 4/3/2027 12 at night              | time
    en-US | 2027-04-03 24:00                  | time
    en-US | 2027-04-03 14:30Z                 | zoned
    en-US | 2027-04-03 09:00-10:00            | unreadable
    en-US | Apr 3 10-11pm                     | unreadable
    en-US | 4/3/2027\t14:30                   | unreadable
    en-US | 4/3/2027 14:30 tomorrow           | unreadable
    en-US | 4/3 14                            | unreadable`,
  ));

describe("zones and changes of the clocks", () => {
  reads(
    BERLIN,
    `
    en | 2027-01-03 14:30 EST                  | 2027-01-03T19:30:00Z
    en | 2026-10-25 02:30 CET                  | 2026-10-25T01:30:00Z
    de | 25.10.2026 02:30 MESZ                 | 2026-10-25T00:30:00Z
    en | 2027-07-03 14:30 EST                  | zone
    en | 2027-01-03 14:30 CST                  | zone
    en | 2027-01-03 14:30 IST                  | zone
    en | 2027-01-03 14:30 XYZT                 | zone
    en | 2027-01-03 14:30 Europe/Atlantis      | zone
    en | 2027-01-03 14:30:00+25:00             | zone
    en | 2027-01-03 14:30:00+01:00 Asia/Tokyo  | zone
    en | 2026-03-29T02:30                      | skipped
    en | 2026-03-08 02:30 America/New_York     | skipped
    en | 2026-11-01 01:30 America/New_York     | ambiguous`,
  );
  reads(
    { ...BERLIN, timeZone: "Asia/Kolkata" },
    "en | 2027-01-03 14:30 IST | 2027-01-03T09:00:00Z",
  );
  reads(
    { ...BERLIN, timeZone: "Asia/Shanghai" },
    "en | 2027-01-03 14:30 CST | 2027-01-03T06:30:00Z",
  );
  reads(
    { ...BERLIN, timeZone: "America/Winnipeg" },
    "en | 2027-01-03 14:30 CST | 2027-01-03T20:30:00Z",
  );
  reads({ ...BERLIN, timeZone: "Pacific/Apia" }, "en | 2011-12-30 14:30 | skipped");
  reads({ ...BERLIN, type: "naive_datetime" }, "en | 2027-01-03 14:30Z | 2027-01-03T15:30:00");
  reads({ timeZone: "Asia/Tokyo" }, "en | 2027-01-03 22:30:00Z | 2027-01-04");
});

describe("a date", () =>
  reads(
    {},
    `
    de    | 30.11.2027 00:00          | 2027-11-30
    fi    | 30.11.2027 14.30          | 2027-11-30
    en-US | 2027-11-30 23:00:00-05    | 2027-11-30
    en-US | the 3rd of Sept. 2027     | 2027-09-03
    en-US | 03-Apr-27                 | 2027-04-03
    en-US | 3日4月2027年               | 2027-04-03
    en-US | 04/03/0027                | 0027-04-03
    da    | 3/4-27                    | 2027-04-03
    sv    | 3/4                       | ${YEAR}-04-03
    sv    | 13/4 2027                 | 2027-04-13
    th    | 3 เม.ย. 2570               | 2027-04-03
    vi    | 3 tháng 4, 2027           | 2027-04-03
    en-US | Friday, April 3, 2027     | weekday
    ja    | 2027年4月3日(日)            | weekday
    ja    | 03/04/2027                | ambiguous
    ja    | 03-Apr-27                 | ambiguous
    fr    | 3 jui 2027                | ambiguous
    fa    | ۱۴۰۶/۱/۱۴                 | calendar
    th    | 3/4/70                    | calendar
    en-US | 4/3/2027 25:00            | time
    pt    | 1º de abril de 2027       | 2027-04-01
    pt    | 2o de abril de 2027       | unreadable
    en-US | Apr 3-15                  | unreadable
    en-US | 3/14-15                   | unreadable
    en-US | 4/3/20 15                 | unreadable
    en-US | 4/3/202²                  | unreadable
    en-US | 4/3/0000                  | unreadable
    en-US | before 4/3/2027           | unreadable
    en-US | 4/3/2027 - 4/5/2027       | unreadable
    ja    | 12年4月                    | unreadable`,
  ));

test("a comma parts several dates, unless it is in one", () => {
  const list = (text: string) => readList(text, { locale: "en-US" }).map(spell);
  expect(list("4/3/27, 4/5/27; Apr 7, 2027;")).toEqual(["2027-04-03", "2027-04-05", "2027-04-07"]);
  expect(list("4/3/27, 13/5/27")).toEqual(["unreadable"]);
});
