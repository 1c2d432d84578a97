import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

const TOGGLE = "Toggle the sidebar";

contract("sidebar", { basic: [(ui) => ui.click(TOGGLE)] });

test("a sidebar collapses to icons with tooltips, and can remember that", async ({ ui }) => {
  await ui.example("sidebar", "basic", { remember: true });
  await ui.press("ControlOrMeta+b");
  await expect(ui.button(TOGGLE)).toHaveAttribute("aria-expanded", "false");
  await expect(ui.role("link", "Loom")).toBeHidden();
  await ui.role("link", "Projects").hover();
  await expect(ui.role("tooltip")).toHaveText("Projects");
  expect(await ui.received("toggled")).toMatchObject([{ state: "collapsed" }]);

  await ui.example("sidebar", "basic", { remember: true, collapsible: "offcanvas" });
  await expect(ui.role("link", "Projects")).toBeHidden();
  await ui.click(TOGGLE);
  await expect(ui.role("link", "Loom")).toBeVisible();
});

test("on a phone a sidebar is a sheet, which Escape, a link or a wider window closes", async () => {
  const ui = await Ui.open({ viewport: { width: 375, height: 700 } });
  await ui.example("sidebar", "basic");
  await expect(ui.role("link")).toHaveCount(0);
  for (const close of [() => ui.press("Escape"), () => ui.role("link", "Loom").click()]) {
    await ui.click(TOGGLE);
    await expect(ui.role("dialog", "Sidebar").getByRole("textbox")).toBeFocused();
    await close();
    await expect(ui.role("dialog")).toBeHidden();
    await expect(ui.button(TOGGLE)).toBeFocused();
  }
  await ui.click(TOGGLE);
  await expect(ui.role("dialog")).toBeVisible();
  await ui.page.setViewportSize({ width: 1000, height: 700 });
  await expect(ui.role("navigation", "Sidebar")).toBeVisible();
  await ui.click("Sign out");
  await ui.page.setViewportSize({ width: 375, height: 700 });
  await expect(ui.role("link")).toHaveCount(0);
  await ui.click(TOGGLE);
  await expect(ui.role("dialog")).toBeVisible();
  await ui.close();
});
