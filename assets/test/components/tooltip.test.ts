import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("tooltip", {
  basic: [
    async (ui) => {
      await ui.button("Archive").focus();
      await expect(ui.role("tooltip")).toBeVisible();
    },
  ],
});

test("a tooltip describes its trigger from the first Tab, also where that is text", async ({
  ui,
}) => {
  await ui.example("tooltip", "basic");
  await ui.press("Tab");
  await expect(ui.button("Archive")).toHaveAccessibleDescription("Hides it from the list");
  await ui.press("Tab");
  await expect(ui.role("tooltip")).toHaveText(["Monthly recurring revenue"]);
  await ui.press("Escape");
  await expect(ui.role("tooltip")).toHaveCount(0);
});

test("a tooltip shows on hover, and reports no close if it never opened", async ({ ui }) => {
  await ui.example("tooltip", "basic", { openDelay: 60_000 });
  await ui.button("Archive").hover();
  await ui.page.mouse.move(500, 500);
  await ui.setOptions("archive-hint", { openDelay: 0 });
  await ui.button("Archive").hover();
  await expect(ui.role("tooltip")).toBeVisible();
  await ui.page.mouse.move(500, 500);
  await expect(ui.role("tooltip")).toBeHidden();
  expect((await ui.events()).map(({ event }) => event)).toEqual(["opened", "closed"]);
});

test("one button can have a tooltip and open a popover", async ({ ui }) => {
  await ui.example("tooltip", "shared");
  await ui.button("Share").hover();
  await expect(ui.role("tooltip")).toBeVisible();
  await ui.click("Share");
  await expect(ui.role("dialog", "Share")).toBeFocused();
  await expect(ui.role("tooltip")).toBeHidden();
});
