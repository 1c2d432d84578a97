// A table's URL may be a bookmark, or a link in a mail, so it must give the same rows for good.
import type { Page } from "playwright";
import { describe, test } from "vitest";
import { expect } from "../../support/ui";
import { releases } from "../releases";
import { hasUse, own, visit, withPage } from "./apps";
import { button, click, clickOutside, fill, perform, press, role, type Step } from "./steps";

const TABLE = "data_table-remembered";

const filter = (column: string, step: Step) => [
  click(button(column)),
  step,
  press("Tab"),
  clickOutside,
];
const bound =
  (name: string, value: string): Step =>
  (page) =>
    page.getByLabel(name, { exact: true }).filter({ visible: true }).fill(value);
const turnPage = click("role=link[name=/Next/]");

/** Each step of a journey narrows the list, or changes its order or its page. */
const JOURNEYS: Record<string, Step[][]> = {
  "sorts and pages": [
    [click(role("link", "Total"))],
    [click(role("link", "Total"))],
    [turnPage],
    [click(role("combobox", "Rows per page")), click(role("option", "10 per page"))],
  ],
  "a search, a text and choices": [
    [fill("[type=search]", "co & alder"), press("Enter")],
    filter("Status", click(role("checkbox", "Paid"))),
    filter("Name", fill("[data-part=content] input", "Co 2")),
  ],
  "numbers, dates and times": [
    filter("Total", bound("From", "40")),
    filter("Due", bound("From", "1/8/2026")),
    filter("Sent", bound("To", "1/11/2026")),
  ],
};

const names = (page: Page) =>
  page
    .locator("tbody")
    .getByText(/Alder|Birch|Cedar/)
    .allInnerTexts();

async function follow(page: Page, release: string, journey: Step[][]) {
  const seen = [];
  await visit(page, own(release), TABLE);
  for (const steps of journey) {
    const before = await names(page);
    await perform(page, steps);
    await expect.poll(() => names(page)).not.toEqual(before);
    const { pathname, search } = new URL(page.url());
    seen.push({ url: pathname + search, rows: await names(page) });
  }
  return seen;
}

describe.each(releases.filter(({ name }) => hasUse(name, TABLE)))(
  "the URLs of $name",
  ({ name }) => {
    test.concurrent.each(Object.keys(JOURNEYS))("for %s show the same rows today", (journey) =>
      withPage(async (page) => {
        for (const { url, rows } of await follow(page, name, JOURNEYS[journey])) {
          expect(rows, url).not.toEqual([]);
          await visit(page, own("today"), url);
          expect(await names(page), url).toEqual(rows);
        }
      }),
    );
  },
);
