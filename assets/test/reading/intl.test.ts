import { join } from "node:path";
import { build } from "esbuild";
import type { Page } from "playwright";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { browser } from "../support/browser";
import { check, everyLocale } from "./intl";

// `SEEDS=n` tries every locale, with n values for each format. Otherwise a few stand for the rest.
const SEEDS = Number(process.env.SEEDS ?? 0);
const SAMPLE = { Node: "en-US bg fr-CA zh-TW fi th ar vi ky ks-Deva", Chromium: "de ko bg fa" };

/** The least share that must be read, so that a reader cannot pass by refusing. */
const LEAST = { shown: 1, styles: 0.75, periods: 0.9, changes: 0.1 };

function holds(engine: keyof typeof SAMPLE, call: (name: string, ...args) => Promise<never>) {
  let locales = SAMPLE[engine].split(" ");
  const timeout = 90_000 * (1 + 10 * SEEDS);
  beforeAll(async () => {
    if (SEEDS) locales = await call("everyLocale");
  }, timeout);

  test.for([
    ["what a picker shows reads back", "shown"],
    ["what Intl writes in each style reads back, or is refused", "styles"],
    ["a period of the day reads back in any digits, or is refused", "periods"],
    ["no change of one character gives a value that the text does not say", "changes"],
  ])("%s", { timeout }, async ([, name]) => {
    const { tried, read, wrong } = await call("check", name, locales, SEEDS || 1);
    if (SEEDS)
      console.log(`${engine}, ${name}: read ${read} of ${tried}, in ${locales.length} locales`);
    expect(wrong).toEqual([]);
    expect(read / tried).toBeGreaterThanOrEqual(LEAST[name]);
  });
}

describe("in Node", () => {
  beforeAll(() => void vi.stubGlobal("document", { documentElement: { lang: "" } }));
  afterAll(() => void vi.unstubAllGlobals());
  holds("Node", async (name, ...args) => ({ check, everyLocale })[name](...args));
});

describe("in Chromium", () => {
  let page: Page;
  beforeAll(async () => {
    const entryPoints = [join(import.meta.dirname, "intl.ts")];
    const { outputFiles } = await build({
      entryPoints,
      bundle: true,
      write: false,
      globalName: "intl",
    });
    page = await (await browser("chromium")).newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
  });
  afterAll(() => page.close());
  holds("Chromium", (name, ...args) =>
    page.evaluate(([name, args]) => window.intl[name](...args), [name, args]),
  );
});
