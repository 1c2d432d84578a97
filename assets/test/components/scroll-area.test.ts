import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("scroll-area", { basic: [(ui) => ui.click("To the end")] });

const top = (area) => expect.poll(() => area.evaluate((el) => el.scrollTop));

test("it scrolls by command and by its thumb, which a patch leaves in place", async ({ ui }) => {
  await ui.example("scroll-area", "basic");
  await ui.role("region").hover();
  await ui.command("log", "scroll_to", { top: 100 });
  await top(ui.role("region")).toBe(100);
  const thumb = ui.get("[data-part=thumb]").first();
  await thumb.hover();
  const before = await thumb.boundingBox();
  await ui.patch();
  expect((await thumb.boundingBox()).y).toBeCloseTo(before.y);
  await ui.page.mouse.down();
  await ui.page.mouse.move(before.x, before.y + 90, { steps: 3 });
  await ui.page.mouse.up();
  await top(ui.role("region")).toBeGreaterThan(300);
});

test("a nested area scrolls by itself", async ({ ui }) => {
  await ui.example("scroll-area", "nested");
  await ui.command("inner", "scroll_to_edge", { edge: "bottom" });
  await top(ui.role("region", "Inner")).toBeGreaterThan(0);
  await top(ui.role("region", "Outer")).toBe(0);
});
