import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("sheet", { basic: [(ui) => ui.click("Right"), (ui) => ui.type("Ada")] });

test("a sheet lies along its side of the screen", async ({ ui }) => {
  await ui.example("sheet", "basic");
  for (const [side, edges] of Object.entries({
    Top: { top: 0, left: 0, right: 1000 },
    Right: { top: 0, right: 1000, bottom: 700 },
    Bottom: { left: 0, right: 1000, bottom: 700 },
    Left: { top: 0, left: 0, bottom: 700 },
  })) {
    await ui.click(side);
    await expect
      .poll(() => ui.usable("dialog").evaluate((el) => el.getBoundingClientRect().toJSON()))
      .toMatchObject(edges);
    await ui.click("Save");
    await expect(ui.button(side)).toBeFocused();
  }
});
