import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { faultOf, readNumber } from "../../js/components/number-input/read";
import { roundNumber, showNumber } from "../../js/components/number-input/show";
import { browser } from "../support/browser";
import { seedsOr } from "../twins/seeds";
import { judgeOf } from "./numbers/judge";
import { localesOf, type Tally, tryLocales } from "./numbers/properties";

const EUR = { style: "currency", currency: "EUR" };
const PERCENT = { style: "percent" };
const METRES = { style: "unit", unit: "meter", unitDisplay: "long" };

test.each([
  ["en", "1e3", "1000"],
  ["en", "(12)", "-12"],
  ["en", " $ (1,200.00) ", "-1200"],
  ["en", "12-", "-12"],
  ["en", '"1,250.00"\r\n', "1250"],
  ["en", "\u200e−1 234.5", "-1234.5"],
  ["en", "12,34,567", "1234567"],
  ["en", "١٢,٥", "12.5"],
  ["en", "๑๒.๕", "12.5"],
  ["ar-EG", "١٬٢٣٤.٥", "1234.5"],
  ["ar-EG", "1,234", "1234"],
  ["de", "1.234,50-", "-1234.5"],
  ["de", "€ -5", "-5", EUR],
  ["de-AT", "1 234,5 Euro", "1234.5", EUR],
  ["da", "kr.5", "5", { style: "currency", currency: "DKK" }],
  ["en", "12.5", "0.125", PERCENT],
  ["ar-EG", "50%", "0.5", PERCENT],
  ["en", "5m", "5", METRES],
  ["ar", "متران", "2", METRES],
])("in %s, %j is %s", (locale, text, number, format = {}) => {
  expect(readNumber(text, { locale, format })).toBe(number);
});

test.each([
  ["en", "12\t250", "several"],
  ["fr", "12\n250", "several"],
  ["en", "1 2", "several"],
  ["en", "1, 234", "several"],
  ["en", "1,5", "notation"],
  ["en", "1,234 567", "notation"],
  ["en", "123,45,678", "notation"],
  ["de", "1.5", "notation"],
  ["de", "1.12.202", "notation"],
  ["ar-EG", "١,٢٣٤", "notation"],
  ["en", "12k", "unreadable"],
  ["en", "12%", "unreadable"],
  ["en", "50¢", "unreadable"],
  ["en", "2²", "unreadable"],
  ["en", "(-12)", "unreadable"],
  ["en", "(12", "unreadable"],
  ["en", "1e999", "unreadable"],
  ["en", "1€50", "unreadable", EUR],
  ["en", "5 km", "unreadable", METRES],
  ["de", "12,-", "unreadable"],
  ["ja", "¥1,200-", "unreadable"],
  ["en-PK", "Rs.500", "unreadable", { style: "currency", currency: "PKR" }],
])("in %s, %j is refused as %s", (locale, text, fault, format = {}) => {
  expect(readNumber(text, { locale, format })).toBeUndefined();
  expect(faultOf(text, { locale, format })).toBe(fault);
});

test("a format that hides the sign neither loses it nor shows another number", () => {
  for (const notation of [
    { locale: "en", format: { signDisplay: "never" } },
    { locale: "ar", format: METRES },
  ]) {
    expect(roundNumber("-2", notation)).toBe("-2");
    expect(readNumber(showNumber("-2", notation), notation)).toBe("-2");
  }
});

test.each([
  ["en", "12\t250", "12250"],
  ["en", "1,5", "15"],
  ["de", "1.5", "15"],
  ["en", "1e3", "13"],
  ["en", "(12)", "12"],
  ["en", "12k", "12"],
  ["en", "1 2", "12"],
])("the judge knows that in %s, %j is not %s", (locale, text, number) => {
  expect(judgeOf(locale, {})(text, number)).toBe(false);
});

const isSearch = !!process.env.SEEDS;
const limit = isSearch ? 0 : undefined;

function expectRight({ read, changes, wrong }: Tally, where: string) {
  if (isSearch) console.info(where, JSON.stringify({ read, changes, wrong: wrong.length }));
  expect(wrong.slice(0, 20)).toEqual([]);
  for (const style of ["decimal", "percent", "currency", "unit"])
    expect(read[style][0] / read[style][1], `the share of ${style} texts read`).toBeGreaterThan(
      0.97,
    );
}

const PROPERTIES = "what Intl writes reads back or is refused, and no change of it is misread";

test(`${PROPERTIES}, in Node`, { timeout: limit }, () => {
  const locales = localesOf(isSearch);
  expectRight(tryLocales(locales, seedsOr([1])), `Node, ${locales.length} locales`);
});

test(`${PROPERTIES}, in the browser`, { timeout: limit }, async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, "numbers/properties.ts")],
    bundle: true,
    write: false,
    globalName: "properties",
  });
  const context = await (await browser()).newContext();
  const page = await context.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  const locales = await page.evaluate((all) => properties.localesOf(all), isSearch);
  const tally = await page.evaluate(
    (args) => properties.tryLocales(...args),
    [locales, seedsOr([2])],
  );
  await context.close();
  expectRight(tally, `The browser, ${locales.length} locales`);
});
