import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("input-group", {});

test("a group has one focus ring, and controls are as high as the button of their size", async ({
  ui,
}) => {
  await ui.page.goto("/input-group");
  const input = ui.role("textbox", "Website");
  const ring = () =>
    input.evaluate((el) => [
      getComputedStyle(el).outlineStyle,
      getComputedStyle(el.closest("[role=group]"), "::before").outlineStyle,
    ]);
  expect(await ring()).toEqual(["none", "none"]);
  await input.click();
  expect(await ring()).toEqual(["none", "solid"]);

  const heights = await ui
    .get("[data-example=sizes] .flex")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((el) => el.offsetHeight)));
  expect(heights).toEqual([32, 36, 40].map((height) => Array(5).fill(height)));
});
