import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("tabs", { basic: [(ui) => ui.role("tab", "Billing").click()] });

test("arrows select the next enabled tab, and the server can select one", async ({ ui }) => {
  await ui.example("tabs", "basic");
  await ui.page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      window.slid = [this.textContent.trim(), args[0].inset[0]];
      return animate.apply(this, args);
    };
  });
  await ui.press("Tab", "ArrowRight");
  await expect
    .poll(() => ui.page.evaluate(() => window.slid), { message: "the indicator's slide" })
    .toEqual(["Billing", expect.stringMatching(/^0px [\d.]+px 0px -[\d.]+px$/)]);
  await expect(ui.role("tabpanel", "Billing")).toHaveText(/free plan/);
  await expect
    .poll(() => ui.received("changed"))
    .toMatchObject([{ value: "billing plan", tab: "billing plan" }]);
  await ui.command("settings", "select", { value: "account" });
  await expect(ui.role("tabpanel", "Account")).toBeVisible();
  await ui.setOptions("settings", { value: "team" });
  await expect(ui.role("tabpanel", "Team")).toBeVisible();
});

test("with manual activation a tab waits for Enter, and the first is the default", async ({
  ui,
}) => {
  await ui.example("tabs", "manual");
  await ui.press("Tab", "ArrowDown");
  await expect(ui.role("tab", "Traffic")).toBeFocused();
  await expect(ui.role("tabpanel", "Sales")).toBeVisible();
  await ui.press("Enter");
  await expect(ui.role("tabpanel", "Traffic")).toBeVisible();
});

test("a neighbour is selected when the selected tab goes in its sleep", async ({ ui }) => {
  await ui.example("tabs", "basic");
  await ui.role("tab", "Billing").click();
  await ui.page.mouse.click(995, 695);
  await ui.page.evaluate(() => sleep());
  await ui.patch(() => {
    for (const el of server.view.querySelectorAll("[data-value=billing]")) el.remove();
  });
  await expect(ui.get("[role=tab][aria-selected=true]:enabled")).toHaveCount(1);
  await expect(ui.role("tabpanel")).toBeVisible();
});
