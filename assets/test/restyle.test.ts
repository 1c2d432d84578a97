import { readFileSync } from "node:fs";
import { browser } from "./support/browser";
import { expect, test } from "./support/ui";

const SHEETS = ["css/all", "bridges/adopt", "bridges/adopt-daisyui", "bridges/earlier"];

/** What LiveView and Zag change on containers, at each click, key and wake. */
const CHANGES = [
  ...["connected", "click-loading", "change-loading", "submit-loading"].map((state) => [
    "class",
    `phx-${state}`,
  ]),
  ...["part", "scope", "state", "orientation", "disabled", "focus", "selected"].map((name) => [
    `data-${name}`,
    "",
  ]),
  ...["hidden", "expanded", "busy"].map((name) => [`aria-${name}`, "true"]),
];

test("a change to one of the app's containers does not restyle what is in it", async ({ ui }) => {
  const css = SHEETS.map((name) => readFileSync(`priv/static/${name}.css`, "utf8")).join("");
  await ui.page.goto("about:blank");
  await ui.page.setContent(
    `<style>${css}</style><div>${'<p class="own">Text</p>'.repeat(50)}</div>`,
  );
  const chromium = await browser();
  await chromium.startTracing(ui.page, { categories: ["devtools.timeline"] });
  await ui.page.evaluate((changes) => {
    const container = document.querySelector("div");
    for (const [name, value] of changes) {
      container.getBoundingClientRect();
      console.timeStamp(`${name}=${value}`);
      container.setAttribute(name, value);
    }
    container.getBoundingClientRect();
  }, CHANGES);

  const { traceEvents } = JSON.parse(String(await chromium.stopTracing()));
  const restyled = new Map();
  let change: string;
  for (const { name, args } of traceEvents.toSorted((a, b) => a.ts - b.ts)) {
    if (name === "TimeStamp") change = args.data.message;
    if (name === "UpdateLayoutTree" && change) restyled.set(change, args.elementCount);
  }
  expect(restyled.size).toBeGreaterThan(0);
  expect([...restyled].filter(([, count]) => count >= 50)).toEqual([]);
});
