// What a release had a browser remember must still count after the app has upgraded.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright";
import { describe, test } from "vitest";
import { expect } from "../../support/ui";
import { releases } from "../releases";
import { hasUse, openPage, originOf, own, visit } from "./apps";
import { remembered } from "./remembered";
import { perform } from "./steps";
import { componentOf } from "./uses";

const STORES = /localStorage|sessionStorage|document\.cookie|cookieStore|indexedDB|\/storage"/;

/** The components of a release whose scripts reach the browser's storage, and any other such file. */
function storingIn(dir: string) {
  const scripts = join(dir, "assets/js");
  const files = readdirSync(scripts, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !/^shared\/.*storage\.ts$/.test(file))
    .filter((file) => STORES.test(readFileSync(join(scripts, file), "utf8")));
  const nameOf = (file: string) => file.match(/^components\/([\w-]+)/)?.[1].replaceAll("-", "_");
  return new Set(files.map((file) => nameOf(file) ?? file));
}

async function inBrowser<T>(storageState: object | undefined, work: (page: Page) => Promise<T>) {
  const ui = await openPage({ storageState });
  const result = await work(ui.page);
  await ui.close();
  return result;
}

describe.each(releases)("what $name has a browser remember", ({ name: release, dir }) => {
  const names = Object.keys(remembered).filter((name) => hasUse(release, name));

  test("has a scripted use", () => {
    expect(new Set(names.map(componentOf))).toEqual(storingIn(dir));
  });

  test.concurrent.each(names)("%s: shows under today's build", async (name) => {
    const { steps, shown } = remembered[name];
    const { state, expected } = await inBrowser(undefined, async (page) => {
      await visit(page, own(release), name);
      await perform(page, steps);
      return { state: await page.context().storageState(), expected: await shown(page) };
    });

    // Each build has a port of its own, where a real app keeps its origin.
    const origins = state.origins.map((stored) => ({ ...stored, origin: originOf("today") }));
    await inBrowser({ ...state, origins }, async (page) => {
      await visit(page, own("today"), name);
      expect(await shown(page)).toEqual(expected);

      await page.evaluate(() => localStorage.clear());
      await visit(page, own("today"), name);
      await expect.poll(() => shown(page)).not.toEqual(expected);
    });
  });
});
