// A modal locks the page's scroll, which takes away a scrollbar that has a width.
import { test } from "vitest";
import { expect, Ui } from "./support/ui";

/** Each modal's example, the id that opens it, and the options that it needs. */
const MODALS: [page: string, example: string, id: string, options?: object][] = [
  ["dialog", "basic", "profile-dialog"],
  ["sheet", "basic", "sheet-right"],
  ["drawer", "basic", "share"],
  ["command", "dialog", "cities_dialog"],
  ["sidebar", "basic", "app-nav"],
  ["tour", "basic", "intro"],
  ["popover", "basic", "dimensions", { modal: true }],
];

const BARS = `
  .bar { position: fixed; left: 0; right: 0; height: 1rem }
  .aware { right: var(--scrollbar-width, 0) }`;

const PAGES = {
  "a long page": "body { min-height: 200vh }",
  "a short page": "body { height: 50vh; min-height: 0 }",
  "a page from right to left": "html { direction: rtl } body { min-height: 200vh }",
  "a padded body": "body { min-height: 200vh; padding: 2rem }",
  "a root that always scrolls": "html { overflow-y: scroll }",
  "a gutter of the app's": "html { scrollbar-gutter: stable } body { min-height: 200vh }",
};

const addBars = (ui: Ui, css: string) =>
  ui.page.evaluate(async (css) => {
    document.adoptedStyleSheets.push(await new CSSStyleSheet().replace(css));
    const html = '<hr class="edge"><p class="edge bar"></p><p class="edge bar aware"></p>';
    document.body.insertAdjacentHTML("beforeend", html);
  }, BARS + css);

async function edges(ui: Ui) {
  await ui.rest();
  return ui
    .get(".edge")
    .evaluateAll((all) =>
      all.map((el) => el.getBoundingClientRect()).map(({ left, right }) => [left, right]),
    );
}

async function onNarrowPage(work: (ui: Ui) => Promise<void>) {
  const ui = await Ui.open({ viewport: { width: 700, height: 900 } }, "scrollbars");
  await work(ui).finally(() => ui.close());
}

async function expectStill(ui: Ui, id: string) {
  const before = await edges(ui);
  const content = ui.get(`#${id} [data-part=content]`).first();
  await ui.command(id, "open");
  await expect(content).toBeVisible();
  expect(await edges(ui)).toEqual(before);
  // A variable on the root would restyle every element.
  await expect(ui.get("html")).toHaveCSS("--scrollbar-width", "");
  await ui.command(id, "close");
  await expect(content).toBeHidden();
  expect(await edges(ui)).toEqual(before);
  expect(await ui.get("html").getAttribute("style")).toBeFalsy();
}

for (const [page, example, id, options] of MODALS) {
  test(`nothing moves as a ${page} opens and closes`, () =>
    onNarrowPage(async (ui) => {
      await ui.example(page, example, options);
      await addBars(ui, PAGES["a long page"]);
      expect(await ui.page.evaluate(() => document.documentElement.clientWidth)).toBeLessThan(700);
      await expectStill(ui, id);
    }));
}

for (const [name, css] of Object.entries(PAGES).slice(1)) {
  test(`nothing moves with ${name}`, () =>
    onNarrowPage(async (ui) => {
      await ui.example("dialog", "basic");
      await addBars(ui, css);
      await expectStill(ui, "profile-dialog");
    }));
}

test("the page stays still and locked until the last of two modals has closed", () =>
  onNarrowPage(async (ui) => {
    await ui.example("sheet", "basic");
    await addBars(ui, PAGES["a long page"]);
    const before = await edges(ui);
    for (const [id, command, overflow] of [
      ["sheet-top", "open", "hidden"],
      ["sheet-left", "open", "hidden"],
      ["sheet-left", "close", "hidden"],
      ["sheet-top", "close", "visible"],
    ]) {
      await ui.command(id, command);
      expect(await edges(ui)).toEqual(before);
      await expect(ui.get("body")).toHaveCSS("overflow-y", overflow);
    }
  }));
