// Each component's contract zooms a popup that is open. These are the cases beyond that.
import { drag } from "./support/drag";
import { expectBesideAnchors } from "./support/popups";
import { addRules } from "./support/rules";
import { expect, test, type Ui } from "./support/ui";

/** Shows an example away from the window's corner, with a CSS `zoom` on `selector`. */
async function zoomed(ui: Ui, page: string, example: string, zoom: number, selector = "body") {
  await ui.example(page, example);
  await addRules(ui, `[data-example]{margin:100px 0 0 100px}${selector}{zoom:${zoom}}`);
}

test("a submenu opens beside its item under a zoom of the page or of a wrapper", async ({ ui }) => {
  for (const [selector, zoom] of Object.entries({ html: 1.25, "[data-example]": 0.7 })) {
    await zoomed(ui, "dropdown-menu", "basic", zoom, selector);
    await ui.click("Account");
    await ui.get("[role=menuitem][aria-haspopup]").click();
    await expect(ui.role("menu")).toHaveCount(2);
    await expectBesideAnchors(ui);
  }
});

test("a list is as wide as its trigger, and ends in the window", async ({ ui }) => {
  await zoomed(ui, "select", "long", 2, "html");
  await ui.role("combobox").click();
  const [trigger, list] = [await ui.boxOf(ui.role("combobox")), await ui.boxOf(ui.role("listbox"))];
  expect(Math.abs(list.width - trigger.width)).toBeLessThan(2);
  await expect(ui.role("listbox")).toBeInViewport({ ratio: 1 });
  await expect(ui.get("[data-highlighted]")).toBeInViewport({ ratio: 0.9 });
});

test("a tour dims the whole window but for its target", async ({ ui }) => {
  await zoomed(ui, "tour", "basic", 0.5);
  await ui.click("Show me around");
  await ui.click("Start");
  const { x, y } = await ui.boxOf(ui.get("[data-tour-highlighted]"));
  const isDimmed = (x: number, y: number) =>
    ui.page.evaluate(
      ([x, y]) => document.elementFromPoint(x, y).dataset.part === "backdrop",
      [x, y],
    );
  expect([await isDimmed(x + 2, y + 2), await isDimmed(990, 690)]).toEqual([false, true]);
});

const DRAGGED = [
  ["slider", "form", "[data-part=thumb]", 0],
  ["resizable", "basic", "[data-part=resize-trigger]", 0],
  ["color-picker", "inline", "[data-part=area-thumb]", 20],
  ["floating-panel", "basic", "[data-part=drag-trigger]", 20],
] as const;

test.for(DRAGGED)("%s: a drag follows the pointer", async ([page, example, part, dy], { ui }) => {
  for (const zoom of [0.7, 1.3]) {
    await zoomed(ui, page, example, zoom);
    if (page === "floating-panel") await ui.click("Notes");
    const handle = ui.get(part).first();
    await handle.hover();
    const from = await ui.boxOf(handle);
    await drag(ui, handle, -30, dy);
    const to = await ui.boxOf(handle);
    expect(Math.hypot(to.x - from.x + 30, to.y - from.y - dy), `at ${zoom}`).toBeLessThan(4);
  }
});

test("a floating panel opens in the middle of the window, and can fill it", async ({ ui }) => {
  await zoomed(ui, "floating-panel", "basic", 0.5);
  await ui.click("Notes");
  const panel = ui.role("dialog", "Notes");
  expect(await ui.boxOf(panel)).toEqual({ x: 420, y: 290, width: 160, height: 120 });
  await panel.locator("[data-stage=maximized]").click();
  expect(await ui.boxOf(panel)).toEqual({ x: 0, y: 0, width: 1000, height: 700 });
});

test("the copy of a sortable item stays under the pointer", async ({ ui }) => {
  for (const [selector, zoom] of Object.entries({ body: 0.7, "[data-example]": 1.3 })) {
    await zoomed(ui, "sortable", "basic", zoom, selector);
    const from = await ui.boxOf(ui.button("Move Write"));
    await drag(ui, ui.button("Move Write"), 40, 0, async () => {
      const to = await ui.boxOf(ui.get(".salad-sortable-ghost .salad-sortable-handle"));
      // The drag starts some pixels after the press.
      expect(Math.hypot(to.x - from.x - 40, to.y - from.y)).toBeLessThan(10);
      expect(to.height).toBeCloseTo(from.height, 0);
    });
  }
});
