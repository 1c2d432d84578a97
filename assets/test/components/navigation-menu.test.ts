import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("navigation-menu", { click: [(ui) => ui.click("Support")] });

test("panels open by hover and by key, and a link closes them", async ({ ui }) => {
  await ui.example("navigation-menu", "basic");
  await ui.button("Products").hover();
  await expect(ui.role("link", /Invoices/)).toHaveAttribute("aria-current", "page");
  await ui.role("link", /Payroll/).click();
  await expect(ui.page).toHaveURL(/#payroll$/);
  await expect(ui.role("link", /Payroll/)).toBeHidden();

  await ui.page.mouse.move(0, 600);
  await ui.button("Products").focus();
  await ui.press("ArrowRight", "Enter");
  await ui.rest();
  await ui.press("ArrowDown");
  await expect(ui.role("link", "About")).toBeFocused();
  await ui.press("ArrowDown");
  await expect(ui.role("link", "Jobs")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Company")).toBeFocused();
  await ui.press("End");
  await expect(ui.role("link", "Pricing")).toBeFocused();
});

test("on a phone it is a sheet", async ({ ui }) => {
  await ui.example("navigation-menu", "basic");
  const size = ui.page.viewportSize();
  await ui.page.setViewportSize({ width: 375, height: 700 });
  await ui.click("Menu");
  await ui.role("dialog", "Site").getByRole("link", { name: "Jobs" }).click();
  await expect(ui.role("dialog")).toBeHidden();
  await ui.page.setViewportSize(size);
});

test("the click that comes with a hover leaves the panel open, and the next closes it", async ({
  ui,
}) => {
  await ui.example("navigation-menu", "basic");
  await ui.button("Company").hover();
  await expect(ui.role("link", "Jobs")).toBeVisible();
  await ui.click("Company");
  await ui.rest();
  await expect(ui.role("link", "Jobs")).toBeVisible();
  await ui.click("Company");
  await expect(ui.role("link", "Jobs")).toBeHidden();
});
