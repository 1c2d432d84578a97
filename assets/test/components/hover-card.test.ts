import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("hover-card", {
  basic: [
    async (ui) => {
      await ui.role("link").focus();
      await expect(ui.button("Follow")).toBeVisible();
    },
  ],
});

test("a hover card stays while the pointer or the focus is in it", async ({ ui }) => {
  await ui.example("hover-card", "basic");
  await ui.role("link").hover();
  await ui.click("Follow");
  await ui.page.mouse.move(900, 600);
  await expect(ui.button("Follow")).toBeHidden();
  expect((await ui.events()).map(({ event }) => event)).toEqual(["opened", "follow", "closed"]);

  await ui.role("link").focus();
  await expect(ui.button("Follow")).toBeVisible();
  await ui.press("Tab");
  await ui.rest();
  await expect(ui.button("Follow")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Follow")).toBeHidden();
  await expect(ui.role("link")).toBeFocused();
  await ui.page.waitForTimeout(500);
  await expect(ui.button("Follow")).toBeHidden();
});
