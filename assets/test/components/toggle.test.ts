import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("toggle", { basic: [(ui) => ui.click("Bold"), (ui) => ui.press("Tab", "Space")] });

test("a click, a key and a command each flip it", async ({ ui }) => {
  await ui.example("toggle", "basic");
  await ui.click("Bold");
  await ui.press("Enter");
  await ui.command("bold", "set_pressed", { pressed: true });
  await expect(ui.button("Bold")).toHaveAttribute("aria-pressed", "true");
  await ui.command("bold", "toggle");
  await expect
    .poll(async () => (await ui.received("pressed")).map(({ pressed }) => pressed))
    .toEqual([true, false, true, false]);
});
